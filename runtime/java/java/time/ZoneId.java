package java.time;

import java.io.Serializable;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import moonbean.internal.Host;

/** There is no database of time zones, so every zone has a fixed offset. */
public abstract sealed class ZoneId implements Serializable permits ZoneOffset, ZoneRegion {
    ZoneId() {
    }

    /** The host's offset at the time of the call. */
    public static ZoneId systemDefault() {
        return ZoneOffset.ofTotalSeconds(Host.localOffset());
    }

    public static ZoneId of(String id) {
        if (id.length() <= 1 || id.startsWith("+") || id.startsWith("-")) {
            return ZoneOffset.of(id);
        }
        if (id.equals("Etc/UTC") || id.equals("Etc/GMT")) {
            return new ZoneRegion(id, ZoneOffset.UTC);
        }
        String prefix = id.startsWith("UTC") ? "UTC" : id.startsWith("UT") ? "UT" : "GMT";
        if (id.equals(prefix)) {
            return ofOffset(prefix, ZoneOffset.UTC);
        }
        if (!id.startsWith(prefix + "+") && !id.startsWith(prefix + "-")) {
            throw new DateTimeException("Unknown time-zone ID: " + id
                    + " (there are only fixed offsets, such as UTC+02:00)");
        }
        try {
            return ofOffset(prefix, ZoneOffset.of(id.substring(prefix.length())));
        } catch (DateTimeException cause) {
            throw new DateTimeException("Invalid ID for offset-based ZoneId: " + id, cause);
        }
    }

    public static ZoneId ofOffset(String prefix, ZoneOffset offset) {
        if (prefix.isEmpty()) {
            return offset;
        }
        if (!prefix.equals("GMT") && !prefix.equals("UTC") && !prefix.equals("UT")) {
            throw new IllegalArgumentException("prefix should be GMT, UTC or UT, is: " + prefix);
        }
        return new ZoneRegion(offset.getTotalSeconds() == 0 ? prefix : prefix + offset.getId(), offset);
    }

    public static ZoneId from(TemporalAccessor temporal) {
        return Fields.obtain("ZoneId", temporal, given -> given.query(TemporalQueries.zone()));
    }

    public abstract String getId();

    abstract ZoneOffset offset();

    public ZoneId normalized() {
        return offset();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ZoneId that && getId().equals(that.getId());
    }

    @Override
    public int hashCode() {
        return getId().hashCode();
    }

    @Override
    public String toString() {
        return getId();
    }
}
