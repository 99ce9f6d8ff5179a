package java.time.format;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalQuery;

/** The ID of a zone, which for a fixed offset is its name too. */
record ZoneElement(TemporalQuery<ZoneId> query) implements Element {
    public boolean print(Printing printing) {
        ZoneId zone = query.queryFrom(printing.value);
        if (zone == null && printing.optionalDepth == 0) {
            throw new DateTimeException("Unable to extract ZoneId from temporal " + printing.value);
        }
        printing.text.append(zone == null ? "" : zone.getId());
        return zone != null;
    }

    public int parse(Parsed parsed, String text, int at) {
        String prefix = "";
        for (String name : new String[] {"UT", "UTC", "GMT", "Etc/UTC", "Etc/GMT"}) {
            prefix = parsed.matches(text, at, name) ? name : prefix;
        }
        Parsed offset = new Parsed(parsed.locale);
        int end = new OffsetElement("", "+HH:MM:ss", prefix.isEmpty() ? "Z" : "").parse(offset, text, at
                + prefix.length());
        if (end < 0 && prefix.isEmpty()) {
            return ~at;
        }
        int seconds = end < 0 ? 0 : offset.get(ChronoField.OFFSET_SECONDS);
        parsed.zone = seconds == 0 && !prefix.isEmpty() ? ZoneId.of(prefix)
                : ZoneId.ofOffset(prefix, ZoneOffset.ofTotalSeconds(seconds));
        return Math.max(end, at + prefix.length());
    }
}
