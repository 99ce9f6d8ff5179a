package moonbean.internal.format;

import java.util.Locale;

/** How a locale writes numbers. */
public final class NumberSymbols {
    private static final NumberSymbols ROOT = new NumberSymbols(".", ",");

    public final String point;
    public final String separator;

    private NumberSymbols(String point, String separator) {
        this.point = point;
        this.separator = separator;
    }

    /** Null stands for the root locale. One whose symbols are not known here is refused, never guessed at. */
    public static NumberSymbols of(Locale locale) {
        if (locale == null || locale == Locale.US) {
            return ROOT;
        }
        return switch (locale.toString()) {
            case "", "en", "en_US", "en_GB", "en_CA", "en_AU", "en_NZ", "en_IE", "ja", "ja_JP", "ko", "ko_KR", "zh",
                    "zh_CN", "zh_TW" -> ROOT;
            case "de", "de_DE", "it", "it_IT", "es", "es_ES", "pt", "pt_BR", "nl", "nl_NL", "tr", "tr_TR" ->
                    new NumberSymbols(",", ".");
            case "fr", "fr_FR" -> new NumberSymbols(",", "\u202F");
            case "fr_CA", "pl", "pl_PL", "ru", "ru_RU" -> new NumberSymbols(",", "\u00A0");
            default -> throw new UnsupportedOperationException(
                    "The number symbols of the locale " + locale + " are not known");
        };
    }

    String group(String digits) {
        int end = (digits.length() + 2) % 3 + 1;
        String grouped = digits.substring(0, end);
        for (; end < digits.length(); end += 3) {
            grouped += separator + digits.substring(end, end + 3);
        }
        return grouped;
    }
}
