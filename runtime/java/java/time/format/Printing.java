package java.time.format;

import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.util.Locale;

/** The state of a formatter while it prints one value. */
final class Printing {
    final StringBuilder text = new StringBuilder();
    final TemporalAccessor value;
    final Locale locale;
    int optionalDepth;

    Printing(TemporalAccessor value, Locale locale) {
        this.value = value;
        this.locale = locale;
    }

    /** Outside an optional section a field is never left out: reading it throws. */
    boolean leavesOut(TemporalField field) {
        return optionalDepth > 0 && !value.isSupported(field);
    }
}
