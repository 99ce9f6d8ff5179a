package java.util;

import java.io.Serializable;
import java.time.ZoneId;
import java.time.ZoneOffset;
import moonbean.internal.Core;

/** There is no database of time zones, so every zone has a fixed offset. */
public abstract class TimeZone implements Serializable, Cloneable {
    private String id;

    public TimeZone() {
    }

    public static TimeZone getDefault() {
        return getTimeZone(ZoneId.systemDefault());
    }

    public static TimeZone getTimeZone(String id) {
        return getTimeZone(ZoneId.of(id));
    }

    public static TimeZone getTimeZone(ZoneId zone) {
        int seconds = ((ZoneOffset) zone.normalized()).getTotalSeconds();
        TimeZone fixed = new Fixed(seconds * 1_000);
        fixed.id = seconds != 0 ? "GMT" + zone.normalized().getId() : zone.getId().endsWith("GMT") ? "GMT" : "UTC";
        return fixed;
    }

    public abstract int getRawOffset();

    public int getOffset(long time) {
        return getRawOffset();
    }

    public String getID() {
        return id;
    }

    public ZoneId toZoneId() {
        return ZoneId.of(id);
    }

    public Object clone() {
        return Core.copyObject(this);
    }

    private static final class Fixed extends TimeZone {
        private final int millis;

        Fixed(int millis) {
            this.millis = millis;
        }

        public int getRawOffset() {
            return millis;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Fixed that && getID().equals(that.getID());
        }

        @Override
        public int hashCode() {
            return getID().hashCode();
        }
    }
}
