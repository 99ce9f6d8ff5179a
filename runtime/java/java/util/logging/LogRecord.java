package java.util.logging;

import java.io.Serializable;
import java.text.MessageFormat;
import java.time.Instant;
import java.util.Objects;
import java.util.function.BiFunction;

public class LogRecord implements Serializable {
    private static long created;

    private Level level;
    private String message;
    private String loggerName;
    private Throwable thrown;
    private Object[] parameters;
    /** Set with the parameters, so that a program that passes none contains no MessageFormat. */
    private BiFunction<String, Object[], String> interpolation;
    private long sequenceNumber = created++;
    private long millis = System.currentTimeMillis();
    private Instant instant;
    private boolean knowsSource;
    private String sourceClassName;
    private String sourceMethodName;

    public LogRecord(Level level, String message) {
        this.level = Objects.requireNonNull(level);
        this.message = message;
    }

    public Level getLevel() {
        return level;
    }

    public void setLevel(Level level) {
        this.level = Objects.requireNonNull(level);
    }

    public String getMessage() {
        return message;
    }

    public void setMessage(String message) {
        this.message = message;
    }

    public String getLoggerName() {
        return loggerName;
    }

    public void setLoggerName(String loggerName) {
        this.loggerName = loggerName;
    }

    public Throwable getThrown() {
        return thrown;
    }

    public void setThrown(Throwable thrown) {
        this.thrown = thrown;
    }

    public long getSequenceNumber() {
        return sequenceNumber;
    }

    public void setSequenceNumber(long sequenceNumber) {
        this.sequenceNumber = sequenceNumber;
    }

    public Object[] getParameters() {
        return parameters;
    }

    public void setParameters(Object[] parameters) {
        this.parameters = parameters;
        interpolation = MessageFormat::format;
    }

    public long getMillis() {
        return millis;
    }

    public Instant getInstant() {
        return instant != null ? instant : Instant.ofEpochMilli(millis);
    }

    public void setInstant(Instant instant) {
        this.millis = instant.toEpochMilli();
        this.instant = instant;
    }

    public String getSourceClassName() {
        findSource();
        return sourceClassName;
    }

    public void setSourceClassName(String name) {
        sourceClassName = name;
        knowsSource = true;
    }

    public String getSourceMethodName() {
        findSource();
        return sourceMethodName;
    }

    public void setSourceMethodName(String name) {
        sourceMethodName = name;
        knowsSource = true;
    }

    /** A stack trace has no frames of the library, so the source is found before a handler of the user's runs. */
    void findSource() {
        StackTraceElement[] frames = knowsSource ? new StackTraceElement[0] : new Throwable().getStackTrace();
        knowsSource = true;
        if (frames.length > 0) {
            sourceClassName = frames[0].getClassName();
            sourceMethodName = frames[0].getMethodName();
        }
    }

    String interpolate(String pattern, Object[] values) {
        return interpolation == null ? pattern : interpolation.apply(pattern, values);
    }
}
