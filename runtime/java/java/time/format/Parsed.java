package java.time.format;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalQuery;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import moonbean.internal.Core;

/** The fields that a formatter has read. {@link Resolver} combines them into a date and a time. */
final class Parsed implements TemporalAccessor {
    final Locale locale;
    Map<TemporalField, Long> fields = new LinkedHashMap<>();
    boolean ignoresCase;
    boolean isLenient;
    ZoneId zone;
    LocalDate date;
    LocalTime time;

    Parsed(Locale locale) {
        this.locale = locale;
    }

    /** For an optional section, which may fail. */
    Parsed copy() {
        Parsed copy = Core.copyObject(this);
        copy.fields = new LinkedHashMap<>(fields);
        return copy;
    }

    void adopt(Parsed copy) {
        fields = copy.fields;
        zone = copy.zone;
        ignoresCase = copy.ignoresCase;
        isLenient = copy.isLenient;
    }

    boolean matches(String text, int at, String sought) {
        return text.regionMatches(ignoresCase, at, sought, 0, sought.length());
    }

    /** Says false if the field already had another value. */
    boolean record(TemporalField field, long value) {
        Long earlier = fields.put(field, value);
        return earlier == null || earlier == value;
    }

    private TemporalAccessor partWith(TemporalField field) {
        return date != null && date.isSupported(field) ? date : time != null && time.isSupported(field) ? time : null;
    }

    public boolean isSupported(TemporalField field) {
        return fields.containsKey(field) || partWith(field) != null;
    }

    public long getLong(TemporalField field) {
        if (!isSupported(field)) {
            throw new UnsupportedTemporalTypeException("Unsupported field: " + field);
        }
        return fields.containsKey(field) ? fields.get(field) : partWith(field).getLong(field);
    }

    @SuppressWarnings("unchecked")
    public <R> R query(TemporalQuery<R> query) {
        return query == TemporalQueries.zoneId() ? (R) zone : TemporalAccessor.super.query(query);
    }

    @Override
    public String toString() {
        String resolved = date == null ? "" + time : time == null ? "" + date : date + "T" + time;
        return fields + ",ISO" + (zone == null ? "" : "," + zone)
                + (date == null && time == null ? "" : " resolved to " + resolved);
    }
}
