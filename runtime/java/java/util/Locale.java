package java.util;

import java.io.Serializable;
import moonbean.internal.format.NumberSymbols;
import moonbean.internal.format.PlainFormat;

/** A language, a country and a variant. Scripts and extensions are refused, and the default is {@link #US}. */
public final class Locale implements Cloneable, Serializable {
    public static final Locale ROOT = new Locale("", "");
    public static final Locale ENGLISH = new Locale("en", "");
    public static final Locale FRENCH = new Locale("fr", "");
    public static final Locale GERMAN = new Locale("de", "");
    public static final Locale ITALIAN = new Locale("it", "");
    public static final Locale JAPANESE = new Locale("ja", "");
    public static final Locale KOREAN = new Locale("ko", "");
    public static final Locale CHINESE = new Locale("zh", "");
    public static final Locale SIMPLIFIED_CHINESE = new Locale("zh", "CN");
    public static final Locale TRADITIONAL_CHINESE = new Locale("zh", "TW");
    public static final Locale FRANCE = new Locale("fr", "FR");
    public static final Locale GERMANY = new Locale("de", "DE");
    public static final Locale ITALY = new Locale("it", "IT");
    public static final Locale JAPAN = new Locale("ja", "JP");
    public static final Locale KOREA = new Locale("ko", "KR");
    public static final Locale UK = new Locale("en", "GB");
    public static final Locale US = new Locale("en", "US");
    public static final Locale CANADA = new Locale("en", "CA");
    public static final Locale CANADA_FRENCH = new Locale("fr", "CA");
    public static final Locale CHINA = SIMPLIFIED_CHINESE;
    public static final Locale PRC = SIMPLIFIED_CHINESE;
    public static final Locale TAIWAN = TRADITIONAL_CHINESE;

    private static Locale current = US;

    private final String language;
    private final String country;
    private final String variant;

    public Locale(String language, String country, String variant) {
        this.language = switch (shift(language, 'A', 'a')) {
            case "iw" -> "he";
            case "ji" -> "yi";
            case "in" -> "id";
            default -> shift(language, 'A', 'a');
        };
        this.country = shift(country, 'a', 'A');
        this.variant = Objects.requireNonNull(variant);
    }

    public Locale(String language, String country) {
        this(language, country, "");
    }

    public Locale(String language) {
        this(language, "", "");
    }

    /** Changes the case of ASCII letters only. */
    private static String shift(String code, char from, char to) {
        String shifted = "";
        for (int i = 0; i < code.length(); i++) {
            char c = code.charAt(i);
            shifted += c >= from && c < from + 26 ? (char) (c - from + to) : c;
        }
        return shifted;
    }

    public static Locale of(String language, String country, String variant) {
        return new Locale(language, country, variant);
    }

    public static Locale of(String language, String country) {
        return new Locale(language, country);
    }

    public static Locale of(String language) {
        return new Locale(language);
    }

    public static Locale getDefault() {
        return current;
    }

    /** {@code String.toUpperCase()} does not consult the default, so a language with its own casing is refused. */
    public static void setDefault(Locale locale) {
        String language = Objects.requireNonNull(locale, "Can't set default locale to NULL").language;
        if (language.equals("tr") || language.equals("az") || language.equals("lt")) {
            throw new UnsupportedOperationException("The locale " + locale + " cannot be the default");
        }
        current = locale;
        PlainFormat.chosenPoint = () -> NumberSymbols.of(current).point;
    }

    public String getLanguage() {
        return language;
    }

    public String getScript() {
        return "";
    }

    public String getCountry() {
        return country;
    }

    public String getVariant() {
        return variant;
    }

    public boolean hasExtensions() {
        return false;
    }

    public Locale stripExtensions() {
        return this;
    }

    @Override
    public final String toString() {
        if (language.isEmpty() && country.isEmpty()) {
            return "";
        }
        if (!variant.isEmpty()) {
            return language + "_" + country + "_" + variant;
        }
        return country.isEmpty() ? language : language + "_" + country;
    }

    public String toLanguageTag() {
        if (!variant.isEmpty()) {
            throw new UnsupportedOperationException("A language tag with a variant is not supported: " + this);
        }
        return (isLanguage(language) ? language : "und") + (isRegion(country) ? "-" + country : "");
    }

    public static Locale forLanguageTag(String tag) {
        String[] parts = tag.split("-", -1);
        if (parts.length == 1 && !isLanguage(tag)) {
            return ROOT;
        }
        if (!isLanguage(parts[0]) || parts.length > 2 || parts.length == 2 && !isRegion(parts[1])) {
            throw new UnsupportedOperationException("Only a language and a region are supported in a tag: " + tag);
        }
        return new Locale(parts[0].equals("und") ? "" : parts[0], parts.length == 2 ? parts[1] : "");
    }

    private static boolean isLanguage(String code) {
        return code.length() >= 2 && code.length() <= 8 && consistsOf(shift(code, 'A', 'a'), 'a', 'z');
    }

    private static boolean isRegion(String code) {
        return code.length() == 2 ? isLanguage(code) : code.length() == 3 && consistsOf(code, '0', '9');
    }

    private static boolean consistsOf(String code, char lowest, char highest) {
        for (int i = 0; i < code.length(); i++) {
            if (code.charAt(i) < lowest || code.charAt(i) > highest) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Object clone() {
        return new Locale(language, country, variant);
    }

    @Override
    public int hashCode() {
        return (language + shift(country, 'A', 'a') + variant).hashCode();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Locale that
                && language.equals(that.language) && country.equals(that.country) && variant.equals(that.variant);
    }
}
