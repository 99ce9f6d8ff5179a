package java.util;

import java.io.Serializable;
import java.text.SimpleDateFormat;
import java.time.Instant;
import moonbean.internal.Core;
import moonbean.internal.format.DateArgument;

public class Date extends DateArgument implements Serializable, Cloneable, Comparable<Date> {
    private long millis;

    public Date() {
        this(System.currentTimeMillis());
    }

    public Date(long millis) {
        this.millis = millis;
    }

    public static Date from(Instant instant) {
        try {
            return new Date(instant.toEpochMilli());
        } catch (ArithmeticException cause) {
            throw new IllegalArgumentException(cause);
        }
    }

    public Instant toInstant() {
        return Instant.ofEpochMilli(getTime());
    }

    public long getTime() {
        return millis;
    }

    public void setTime(long time) {
        millis = time;
    }

    public boolean before(Date other) {
        return millis < other.millis;
    }

    public boolean after(Date other) {
        return millis > other.millis;
    }

    public int compareTo(Date other) {
        return Long.compare(millis, other.millis);
    }

    public Object clone() {
        return Core.copyObject(this);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Date that && getTime() == that.getTime();
    }

    @Override
    public int hashCode() {
        return Long.hashCode(getTime());
    }

    @Override
    public String toString() {
        return new SimpleDateFormat("EEE MMM dd HH:mm:ss zzz y", Locale.US).format(this);
    }
}
