package java.time;

import java.io.Serializable;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;

public final class ZoneOffset extends ZoneId implements TemporalAccessor, TemporalAdjuster, Comparable<ZoneOffset>,
        Serializable {
    private static final int LIMIT = 18 * 3_600;

    public static final ZoneOffset UTC = new ZoneOffset(0);
    public static final ZoneOffset MIN = new ZoneOffset(-LIMIT);
    public static final ZoneOffset MAX = new ZoneOffset(LIMIT);

    private final int seconds;

    private ZoneOffset(int seconds) {
        this.seconds = seconds;
    }

    public static ZoneOffset of(String id) {
        if (id.equals("Z")) {
            return UTC;
        }
        String text = id.length() == 2 ? id.charAt(0) + "0" + id.charAt(1) : id;
        int length = text.length();
        if (length < 3 || length == 4 || length == 8 || length > 9) {
            throw invalid("invalid format", text);
        }
        int step = length == 6 || length == 9 ? 3 : 2;
        int[] parts = new int[3];
        for (int at = 1; at < length; at += step) {
            if (at > 1 && step == 3 && text.charAt(at - 1) != ':') {
                throw invalid("colon not found when expected", text);
            }
            int tens = text.charAt(at) - '0';
            int ones = text.charAt(at + 1) - '0';
            if (tens < 0 || tens > 9 || ones < 0 || ones > 9) {
                throw invalid("non numeric characters found", text);
            }
            parts[at / step] = (text.startsWith("-") ? -1 : 1) * (tens * 10 + ones);
        }
        if (!text.startsWith("+") && !text.startsWith("-")) {
            throw invalid("plus/minus not found when expected", text);
        }
        return ofHoursMinutesSeconds(parts[0], parts[1], parts[2]);
    }

    private static DateTimeException invalid(String problem, String id) {
        return new DateTimeException("Invalid ID for ZoneOffset, " + problem + ": " + id);
    }

    public static ZoneOffset ofHours(int hours) {
        return ofHoursMinutesSeconds(hours, 0, 0);
    }

    public static ZoneOffset ofHoursMinutes(int hours, int minutes) {
        return ofHoursMinutesSeconds(hours, minutes, 0);
    }

    public static ZoneOffset ofHoursMinutesSeconds(int hours, int minutes, int seconds) {
        checkPart("hours", hours, 18);
        if ((hours < 0 || minutes < 0 || seconds < 0) && (hours > 0 || minutes > 0 || seconds > 0)) {
            String sign = hours > 0 ? "positive" : "negative";
            String rule = hours == 0 ? "have the same sign" : "be " + sign + " because hours is " + sign;
            throw new DateTimeException("Zone offset minutes and seconds must " + rule);
        }
        checkPart("minutes", minutes, 59);
        checkPart("seconds", seconds, 59);
        return ofTotalSeconds(hours * 3_600 + minutes * 60 + seconds);
    }

    private static void checkPart(String name, int value, int limit) {
        if (value < -limit || value > limit) {
            throw new DateTimeException("Zone offset " + name + " not in valid range: value " + value
                    + " is not in the range -" + limit + " to " + limit);
        }
    }

    public static ZoneOffset ofTotalSeconds(int seconds) {
        if (seconds < -LIMIT || seconds > LIMIT) {
            throw new DateTimeException("Zone offset not in valid range: -18:00 to +18:00");
        }
        return seconds == 0 ? UTC : new ZoneOffset(seconds);
    }

    public static ZoneOffset from(TemporalAccessor temporal) {
        return Fields.obtain("ZoneOffset", temporal, TemporalQueries.offset());
    }

    public int getTotalSeconds() {
        return seconds;
    }

    public String getId() {
        return seconds == 0 ? "Z" : (seconds < 0 ? "-" : "+") + IsoText.time(Math.abs(seconds), 0, false);
    }

    ZoneOffset offset() {
        return this;
    }

    public boolean isSupported(TemporalField field) {
        return field == ChronoField.OFFSET_SECONDS || Fields.supportsOther(this, field);
    }

    public long getLong(TemporalField field) {
        return field == ChronoField.OFFSET_SECONDS ? seconds : Fields.getOther(this, field);
    }

    public Temporal adjustInto(Temporal temporal) {
        return temporal.with(ChronoField.OFFSET_SECONDS, seconds);
    }

    public int compareTo(ZoneOffset other) {
        return other.seconds - seconds;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ZoneOffset that && seconds == that.seconds;
    }

    @Override
    public int hashCode() {
        return seconds;
    }
}
