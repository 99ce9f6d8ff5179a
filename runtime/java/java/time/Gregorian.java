package java.time;

/** The proleptic Gregorian calendar, which repeats every 400 years. */
final class Gregorian {
    private static final int DAYS_IN_400_YEARS = 146_097;
    private static final int DAYS_FROM_0_TO_1970 = 719_528;

    private Gregorian() {
    }

    static boolean isLeap(int year) {
        return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    }

    static int lengthOfMonth(int month, boolean isLeap) {
        return daysBefore(month + 1, isLeap) - daysBefore(month, isLeap);
    }

    /** From March on, each five months have 153 days. */
    static int daysBefore(int month, boolean isLeap) {
        return month <= 2 ? 31 * (month - 1) : (153 * (month - 3) + 2) / 5 + (isLeap ? 60 : 59);
    }

    /** The day of the year counts from 0. */
    static int monthOf(int day, boolean isLeap) {
        int month = day / 31 + 1;
        return day < daysBefore(month + 1, isLeap) ? month : month + 1;
    }

    /** The epoch day of the year's first day. */
    static long startOf(int year) {
        int within = Math.floorMod(year, 400);
        int leapDays = (within + 3) / 4 - (within + 99) / 100 + (within + 399) / 400;
        return (long) Math.floorDiv(year, 400) * DAYS_IN_400_YEARS + (365 * within + leapDays - DAYS_FROM_0_TO_1970);
    }

    static int yearOf(long epochDay) {
        // The estimate is at most one year too early.
        int year = (int) Math.floorDiv((epochDay + DAYS_FROM_0_TO_1970 - 2) * 400, DAYS_IN_400_YEARS);
        return epochDay < startOf(year + 1) ? year : year + 1;
    }
}
