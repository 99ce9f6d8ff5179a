package java.lang;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.function.Supplier;
import moonbean.internal.ArrayCopy;
import moonbean.internal.ConsoleInput;
import moonbean.internal.ConsoleStream;
import moonbean.internal.Core;
import moonbean.internal.Host;
import moonbean.internal.Raw;
import moonbean.internal.SystemLogger;
import moonbean.internal.SystemProperties;

public final class System {
    public static final InputStream in = new ConsoleInput();
    public static final PrintStream out = new ConsoleStream();
    public static final PrintStream err = new ConsoleStream.Errors();

    private System() {
    }

    public static void setIn(InputStream stream) {
        in = stream;
    }

    public static void setOut(PrintStream stream) {
        out = stream;
    }

    public static void setErr(PrintStream stream) {
        err = stream;
    }

    public static long currentTimeMillis() {
        return (long) (Host.wallSeconds() * 1e3);
    }

    public static long nanoTime() {
        return (long) (Host.hostSeconds() * 1e9);
    }

    public static void arraycopy(Object source, int from, Object target, int to, int count) {
        ArrayCopy.copy(source, from, target, to, count);
    }

    public static int identityHashCode(Object value) {
        if (value == null) {
            return 0;
        }
        // Strings and Integers have no identity but their value.
        if (value instanceof String text) {
            return text.hashCode();
        }
        return value instanceof Integer ? Raw.asInt(value) : Core.identityHash(value);
    }

    public static String lineSeparator() {
        return "\n";
    }

    public static String getProperty(String key) {
        return SystemProperties.get(key);
    }

    public static String getProperty(String key, String fallback) {
        String value = SystemProperties.get(key);
        return value == null ? fallback : value;
    }

    public static String setProperty(String key, String value) {
        SystemProperties.checkKey(key);
        if (value == null) {
            throw new NullPointerException();
        }
        return SystemProperties.put(key, value);
    }

    public static String clearProperty(String key) {
        return SystemProperties.put(key, null);
    }

    public static String getenv(String name) {
        return name.isEmpty() ? null : Host.environmentVariable(name);
    }

    public static void exit(int status) {
        Host.exit(status);
    }

    /** Only ever a hint, and Lua's collector belongs to the host. */
    public static void gc() {
    }

    public static Logger getLogger(String name) {
        return new SystemLogger(name);
    }

    public interface Logger {
        enum Level {
            ALL(Integer.MIN_VALUE), TRACE(400), DEBUG(500), INFO(800), WARNING(900), ERROR(1000),
            OFF(Integer.MAX_VALUE);

            private final int severity;

            Level(int severity) {
                this.severity = severity;
            }

            public final String getName() {
                return name();
            }

            public final int getSeverity() {
                return severity;
            }
        }

        String getName();

        boolean isLoggable(Level level);

        void log(Level level, ResourceBundle bundle, String message, Throwable thrown);

        void log(Level level, ResourceBundle bundle, String format, Object... parameters);

        default void log(Level level, String message) {
            log(level, null, message, (Object[]) null);
        }

        default void log(Level level, String message, Throwable thrown) {
            log(level, null, message, thrown);
        }

        default void log(Level level, String format, Object... parameters) {
            log(level, null, format, parameters);
        }

        default void log(Level level, Object value) {
            log(level, value::toString);
        }

        default void log(Level level, Supplier<String> message) {
            Objects.requireNonNull(message);
            if (isLoggable(level)) {
                log(level, message.get());
            }
        }

        default void log(Level level, Supplier<String> message, Throwable thrown) {
            Objects.requireNonNull(message);
            if (isLoggable(level)) {
                log(level, message.get(), thrown);
            }
        }
    }
}
