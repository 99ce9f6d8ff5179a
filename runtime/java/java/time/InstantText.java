package java.time;

/** Instants in the notation of ISO 8601. */
final class InstantText {
    private static final int DAYS_IN_400_YEARS = 146_097;
    private static final int DAYS_FROM_1970_TO_2000 = 10_957;

    private InstantText() {
    }

    static String format(long seconds, int nanos) {
        int second = Math.floorMod(seconds, 86_400);
        String time = padded(second / 3_600, 2) + ":" + padded(second / 60 % 60, 2) + ":" + padded(second % 60, 2);
        String fraction = "." + padded(nanos, 9);
        int shown = nanos == 0 ? 0 : nanos % 1_000_000 == 0 ? 4 : nanos % 1_000 == 0 ? 7 : 10;
        return date(Math.floorDiv(seconds, 86_400)) + "T" + time + fraction.substring(0, shown) + "Z";
    }

    private static String date(long epochDay) {
        // The calendar repeats every 400 years.
        int year = 2000 + 400 * (int) Math.floorDiv(epochDay - DAYS_FROM_1970_TO_2000, DAYS_IN_400_YEARS);
        int day = Math.floorMod(epochDay - DAYS_FROM_1970_TO_2000, DAYS_IN_400_YEARS);
        int month = 1;
        while (day >= daysIn(year, month)) {
            day -= daysIn(year, month);
            year += month / 12;
            month = month % 12 + 1;
        }
        String sign = year < 0 ? "-" : year > 9999 ? "+" : "";
        return sign + padded(Math.abs(year), 4) + "-" + padded(month, 2) + "-" + padded(day + 1, 2);
    }

    private static int daysIn(int year, int month) {
        return switch (month) {
            case 2 -> year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 29 : 28;
            case 4, 6, 9, 11 -> 30;
            default -> 31;
        };
    }

    private static String padded(int value, int width) {
        String digits = "" + value;
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }
}
