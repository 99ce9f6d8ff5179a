package java.time;

import java.io.Serializable;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.util.List;
import moonbean.internal.Bytes;

public final class Period implements TemporalAmount, Serializable {
    public static final Period ZERO = new Period(0, 0, 0);

    private final int years;
    private final int months;
    private final int days;

    private Period(int years, int months, int days) {
        this.years = years;
        this.months = months;
        this.days = days;
    }

    public static Period of(int years, int months, int days) {
        return years == 0 && months == 0 && days == 0 ? ZERO : new Period(years, months, days);
    }

    public static Period ofYears(int years) {
        return of(years, 0, 0);
    }

    public static Period ofMonths(int months) {
        return of(0, months, 0);
    }

    public static Period ofWeeks(int weeks) {
        return of(0, 0, Math.multiplyExact(weeks, 7));
    }

    public static Period ofDays(int days) {
        return of(0, 0, days);
    }

    public static Period between(LocalDate start, LocalDate endExclusive) {
        return start.until(endExclusive);
    }

    public static Period from(TemporalAmount amount) {
        int[] parts = new int[3];
        for (TemporalUnit unit : amount.getUnits()) {
            int index = ZERO.getUnits().indexOf(unit);
            if (index < 0) {
                throw new DateTimeException("Unit must be Years, Months or Days, but was " + unit);
            }
            parts[index] = Math.toIntExact(amount.get(unit));
        }
        return of(parts[0], parts[1], parts[2]);
    }

    public static Period parse(CharSequence text) {
        String rest = Bytes.upper(text.toString());
        boolean isNegated = rest.startsWith("-");
        rest = rest.substring(isNegated || rest.startsWith("+") ? 1 : 0);
        boolean isValid = rest.startsWith("P") && rest.length() > 1;
        int[] parts = new int[4];
        int at = 1;
        for (int index = 0; isValid && index < 4; index++) {
            int end = rest.indexOf("YMWD".charAt(index), at);
            try {
                parts[index] = end < 0 ? 0 : Integer.parseInt(rest.substring(at, end));
            } catch (NumberFormatException malformed) {
                isValid = false;
            }
            at = Math.max(at, end + 1);
        }
        if (!isValid || at < rest.length()) {
            throw new DateTimeParseException("Text cannot be parsed to a Period", text, 0);
        }
        Period period = ofWeeks(parts[2]).plus(of(parts[0], parts[1], parts[3]));
        return isNegated ? period.negated() : period;
    }

    public long get(TemporalUnit unit) {
        if (!getUnits().contains(unit)) {
            throw Fields.unsupported(unit);
        }
        return unit == ChronoUnit.YEARS ? years : unit == ChronoUnit.MONTHS ? months : days;
    }

    public List<TemporalUnit> getUnits() {
        return List.of(ChronoUnit.YEARS, ChronoUnit.MONTHS, ChronoUnit.DAYS);
    }

    public boolean isZero() {
        return this == ZERO;
    }

    public boolean isNegative() {
        return years < 0 || months < 0 || days < 0;
    }

    public int getYears() {
        return years;
    }

    public int getMonths() {
        return months;
    }

    public int getDays() {
        return days;
    }

    public long toTotalMonths() {
        return years * 12L + months;
    }

    public Period withYears(int years) {
        return of(years, months, days);
    }

    public Period plusYears(long amount) {
        return withYears(Math.toIntExact(Math.addExact(years, amount)));
    }

    public Period minusYears(long amount) {
        return withYears(Math.toIntExact(Math.subtractExact(years, amount)));
    }

    public Period withMonths(int months) {
        return of(years, months, days);
    }

    public Period plusMonths(long amount) {
        return withMonths(Math.toIntExact(Math.addExact(months, amount)));
    }

    public Period minusMonths(long amount) {
        return withMonths(Math.toIntExact(Math.subtractExact(months, amount)));
    }

    public Period withDays(int days) {
        return of(years, months, days);
    }

    public Period plusDays(long amount) {
        return withDays(Math.toIntExact(Math.addExact(days, amount)));
    }

    public Period minusDays(long amount) {
        return withDays(Math.toIntExact(Math.subtractExact(days, amount)));
    }

    public Period plus(TemporalAmount amount) {
        Period other = from(amount);
        return plusYears(other.years).plusMonths(other.months).plusDays(other.days);
    }

    public Period minus(TemporalAmount amount) {
        Period other = from(amount);
        return minusYears(other.years).minusMonths(other.months).minusDays(other.days);
    }

    public Period multipliedBy(int factor) {
        return of(Math.multiplyExact(years, factor), Math.multiplyExact(months, factor),
                Math.multiplyExact(days, factor));
    }

    public Period negated() {
        return multipliedBy(-1);
    }

    public Period normalized() {
        return of(Math.toIntExact(toTotalMonths() / 12), (int) (toTotalMonths() % 12), days);
    }

    public Temporal addTo(Temporal temporal) {
        return move(temporal, 1);
    }

    public Temporal subtractFrom(Temporal temporal) {
        return move(temporal, -1);
    }

    private Temporal move(Temporal temporal, long direction) {
        if (months == 0 && years != 0) {
            temporal = temporal.plus(direction * years, ChronoUnit.YEARS);
        } else if (toTotalMonths() != 0) {
            temporal = temporal.plus(direction * toTotalMonths(), ChronoUnit.MONTHS);
        }
        return days == 0 ? temporal : temporal.plus(direction * days, ChronoUnit.DAYS);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Period that && years == that.years && months == that.months && days == that.days;
    }

    @Override
    public int hashCode() {
        return years + Integer.rotateLeft(months, 8) + Integer.rotateLeft(days, 16);
    }

    @Override
    public String toString() {
        return isZero() ? "P0D" : "P" + part(years, "Y") + part(months, "M") + part(days, "D");
    }

    private static String part(int amount, String unit) {
        return amount == 0 ? "" : amount + unit;
    }
}
