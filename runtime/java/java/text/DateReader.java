package java.text;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.util.Date;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import moonbean.internal.format.DateNames;

/** Parses one text for a {@link SimpleDateFormat}. */
final class DateReader {
    private final String text;
    private final Locale locale;
    private final boolean isLenient;
    private final Map<ChronoField, Integer> fields = new EnumMap<>(ChronoField.class);
    private int at;
    private boolean hasShortYear;

    DateReader(String text, Locale locale, boolean isLenient) {
        this.text = text;
        this.locale = locale;
        this.isLenient = isLenient;
    }

    Date read(List<DatePart> parts, ParsePosition position, TimeZone zone) {
        at = position.getIndex();
        for (int index = 0; index < parts.size(); index++) {
            if (!read(parts.get(index), index + 1 < parts.size() && parts.get(index + 1).isNumber())) {
                position.setErrorIndex(at);
                return null;
            }
        }
        LocalDateTime local = combine(get(ChronoField.YEAR_OF_ERA, 1970));
        if (hasShortYear) {
            // A year of two digits is within the 80 years before now, or the 20 after.
            LocalDateTime earliest = LocalDateTime.now().minusYears(80);
            int year = earliest.getYear() / 100 * 100 + get(ChronoField.YEAR_OF_ERA, 0);
            year += combine(year).isBefore(earliest) ? 100 : 0;
            fields.put(ChronoField.YEAR_OF_ERA, year);
            local = combine(year);
        }
        int offset = get(ChronoField.OFFSET_SECONDS, zone.getRawOffset() / 1_000);
        for (ChronoField field : fields.keySet()) {
            if (!isLenient && local.isSupported(field) && local.getLong(field) != fields.get(field)) {
                position.setErrorIndex(at);
                return null;
            }
        }
        position.setIndex(at);
        return new Date(local.toInstant(ZoneOffset.UTC).minusSeconds(offset).toEpochMilli());
    }

    private int get(ChronoField field, int fallback) {
        return fields.getOrDefault(field, fallback);
    }

    /** A value beyond its range carries over into the larger fields. */
    private LocalDateTime combine(int year) {
        int clockHour = get(ChronoField.CLOCK_HOUR_OF_AMPM, get(ChronoField.HOUR_OF_AMPM, 0));
        int hour = get(ChronoField.AMPM_OF_DAY, 0) * 12
                + (get(ChronoField.CLOCK_HOUR_OF_AMPM, 0) == 12 ? 0 : clockHour);
        int dayHour = get(ChronoField.CLOCK_HOUR_OF_DAY, hour);
        return LocalDate.EPOCH.atStartOfDay().plusYears((get(ChronoField.ERA, 1) == 1 ? year : 1 - year) - 1970)
                .plusMonths(get(ChronoField.MONTH_OF_YEAR, 1) - 1)
                .plusDays(get(ChronoField.DAY_OF_MONTH, get(ChronoField.DAY_OF_YEAR, 1)) - 1)
                .plusHours(get(ChronoField.HOUR_OF_DAY, get(ChronoField.CLOCK_HOUR_OF_DAY, 0) == 24 ? 0 : dayHour))
                .plusMinutes(get(ChronoField.MINUTE_OF_HOUR, 0))
                .plusSeconds(get(ChronoField.SECOND_OF_MINUTE, 0))
                .plusNanos(get(ChronoField.MILLI_OF_SECOND, 0) * 1_000_000L);
    }

    private boolean read(DatePart part, boolean precedesNumber) {
        if (part.literal() != null) {
            boolean isSpace = isLenient && (part.literal().equals(" ") || part.literal().equals("\u202F"));
            return skip(part.literal(), false) || isSpace && (skip(" ", false) || skip("\u202F", false));
        }
        int start = at;
        while (text.startsWith(" ", at) || text.startsWith("\t", at)) {
            at++;
        }
        if (part.isName()) {
            return readName(part.field(), TextStyle.FULL) || readName(part.field(), TextStyle.SHORT);
        }
        if (!part.isNumber()) {
            return readOffset(part);
        }
        int first = at;
        int sign = skip("-", false) ? -1 : 1;
        int value = readDigits(precedesNumber ? start + part.count() - at : 9);
        if (value < 0) {
            at = first;
            return false;
        }
        hasShortYear |= part.letter() == 'y' && part.count() <= 2 && at - first == 2 && sign > 0;
        fields.put(part.field(), sign * value);
        return true;
    }

    private boolean skip(String expected, boolean ignoresCase) {
        boolean isThere = text.regionMatches(ignoresCase, at, expected, 0, expected.length());
        at += isThere ? expected.length() : 0;
        return isThere;
    }

    /** Negative if there is no digit. */
    private int readDigits(int most) {
        int start = at;
        while (at < text.length() && at - start < most && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at == start ? -1 : Integer.parseInt(text.substring(start, at));
    }

    private boolean readName(ChronoField field, TextStyle style) {
        String[] names = DateNames.all(field, style, locale);
        for (int index = 0; index < names.length; index++) {
            if (skip(names[index], true)) {
                fields.put(field, index + (int) field.range().getMinimum());
                return true;
            }
        }
        return false;
    }

    private boolean readOffset(DatePart part) {
        boolean isIso = part.letter() == 'X';
        fields.put(ChronoField.OFFSET_SECONDS, 0);
        if (skip(isIso ? "Z" : "UTC", !isIso)) {
            return true;
        }
        boolean hasPrefix = !isIso && skip("GMT", true);
        int sign = skip("-", false) ? -1 : skip("+", false) ? 1 : 0;
        if (sign == 0) {
            return hasPrefix;
        }
        int hours = readDigits(2);
        boolean needsColon = hasPrefix || isIso && part.count() == 3;
        int minutes = isIso && part.count() == 1 ? 0 : needsColon && !skip(":", false) ? -1 : readDigits(2);
        fields.put(ChronoField.OFFSET_SECONDS, sign * (hours * 60 + minutes) * 60);
        return hours >= 0 && hours < 24 && minutes >= 0 && minutes < 60;
    }
}
