package java.time;

import static moonbean.internal.format.DateNames.padded;

/** Dates and times in the notation of ISO 8601. */
final class IsoText {
    private IsoText() {
    }

    static String instant(long seconds, int nanos) {
        long epochDay = Math.floorDiv(seconds, 86_400);
        int year = Gregorian.yearOf(epochDay);
        int day = (int) (epochDay - Gregorian.startOf(year));
        int month = Gregorian.monthOf(day, Gregorian.isLeap(year));
        return date(year, month, day - Gregorian.daysBefore(month, Gregorian.isLeap(year)) + 1) + "T"
                + time(Math.floorMod(seconds, 86_400), nanos, true) + "Z";
    }

    static String date(int year, int month, int day) {
        return (year > 9999 ? "+" : "") + month(year, month) + "-" + padded(day, 2);
    }

    static String month(int year, int month) {
        return (year < 0 ? "-" : "") + padded(Math.abs(year), 4) + "-" + padded(month, 2);
    }

    static String time(int second, int nanos, boolean showsZeroSeconds) {
        String text = padded(second / 3_600, 2) + ":" + padded(second / 60 % 60, 2);
        if (!showsZeroSeconds && second % 60 == 0 && nanos == 0) {
            return text;
        }
        int shown = nanos == 0 ? 0 : nanos % 1_000_000 == 0 ? 4 : nanos % 1_000 == 0 ? 7 : 10;
        return text + ":" + padded(second % 60, 2) + ("." + padded(nanos, 9)).substring(0, shown);
    }
}
