package moonbean.internal.format;

import java.util.Locale;

/** The patterns of American English. A style counts from 0 for full to 3 for short. */
public final class DatePatterns {
    private DatePatterns() {
    }

    public static String date(int style, Locale locale) {
        return choose("date", "EEEE, MMMM d, y|MMMM d, y|MMM d, y|M/d/yy", style, locale);
    }

    public static String time(int style, Locale locale) {
        return choose("time", "h:mm:ss\u202Fa zzzz|h:mm:ss\u202Fa z|h:mm:ss\u202Fa|h:mm\u202Fa", style, locale);
    }

    public static String both(int dateStyle, int timeStyle, Locale locale) {
        return date(dateStyle, locale) + ", " + time(timeStyle, locale);
    }

    public static void requireAmerican(Locale locale) {
        if (!locale.equals(Locale.US) && !locale.equals(Locale.ENGLISH)) {
            throw new UnsupportedOperationException("There are no formats of dates for the locale " + locale);
        }
    }

    private static String choose(String kind, String patterns, int style, Locale locale) {
        if (style < 0 || style > 3) {
            throw new IllegalArgumentException("Illegal " + kind + " style " + style);
        }
        requireAmerican(locale);
        return patterns.split("\\|")[style];
    }
}
