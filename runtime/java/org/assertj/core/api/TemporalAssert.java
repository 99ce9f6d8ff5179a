package org.assertj.core.api;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Date;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** For the dates and times, which are compared by their places on the time line. */
public class TemporalAssert<A> extends AbstractComparableAssert<TemporalAssert<A>, A> {
    private final Function<String, A> parser;
    private final BiPredicate<A, A> isBefore;

    TemporalAssert(A actual, Function<String, A> parser, BiPredicate<A, A> isBefore) {
        super(actual);
        this.parser = parser;
        this.isBefore = isBefore;
    }

    /** The time and the offset may be left out. */
    static Date parseDate(String text) {
        String full = text.contains("T") ? text : text + "T00:00";
        DateTimeFormatter format = DateTimeFormatter.ISO_DATE_TIME.withZone(ZoneId.systemDefault());
        return Date.from(format.parse(full, Instant::from));
    }

    @Override
    @SuppressWarnings("unchecked")
    boolean isEqual(Object other) {
        return super.isEqual(other) || actual != null && actual.getClass().isInstance(other)
                && !isBefore.test(actual, (A) other) && !isBefore.test((A) other, actual);
    }

    public TemporalAssert<A> isEqualTo(String expected) {
        return isEqualTo(parser.apply(expected));
    }

    public TemporalAssert<A> isBefore(A other) {
        return expectPlace(isBefore.test(subject(), other), "strictly before", other);
    }

    public TemporalAssert<A> isAfter(A other) {
        return expectPlace(isBefore.test(other, subject()), "strictly after", other);
    }

    public TemporalAssert<A> isBeforeOrEqualTo(A other) {
        return expectPlace(!isBefore.test(other, subject()), "before or equal to", other);
    }

    public TemporalAssert<A> isAfterOrEqualTo(A other) {
        return expectPlace(!isBefore.test(subject(), other), "after or equal to", other);
    }

    private TemporalAssert<A> expectPlace(boolean holds, String relation, A other) {
        return expect(holds, "\nExpecting:\n  <%s>\nto be " + relation + ":\n  <%s>", actual, other);
    }
}
