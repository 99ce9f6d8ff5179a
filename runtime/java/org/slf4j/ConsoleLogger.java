package org.slf4j;

import java.io.PrintStream;
import java.util.Arrays;
import moonbean.internal.Bytes;

/** Writes what slf4j-simple writes, and reads the same system properties for its level and its layout. */
final class ConsoleLogger implements Logger {
    private static final String[] LEVELS = {"TRACE", "DEBUG", "INFO", "WARN", "ERROR", "OFF"};
    private static final int TRACE = 0;
    private static final int DEBUG = 1;
    private static final int INFO = 2;
    private static final int WARN = 3;
    private static final int ERROR = 4;

    private final String name;
    private final int least;

    ConsoleLogger(String name) {
        this.name = name;
        String level = null;
        for (int end = name.length(); level == null && end > 0; end = name.lastIndexOf('.', end - 1)) {
            level = setting("log." + name.substring(0, end), null);
        }
        int index = Arrays.asList(LEVELS).indexOf(Bytes.upper(level != null ? level : setting("defaultLogLevel", "")));
        least = index < 0 ? INFO : index;
    }

    private static String setting(String key, String fallback) {
        return System.getProperty("org.slf4j.simpleLogger." + key, fallback);
    }

    private static boolean isSet(String key, boolean fallback) {
        return Bytes.lower(setting(key, "" + fallback)).equals("true");
    }

    public String getName() {
        return name;
    }

    /** An exception as the last argument is printed with its trace, and fills no placeholder. */
    private void format(int level, String format, Object[] arguments) {
        if (level >= least) {
            int count = arguments == null ? 0 : arguments.length;
            Throwable thrown = count > 0 && arguments[count - 1] instanceof Throwable last ? last : null;
            write(level, format == null ? null : interpolate(format, arguments, thrown == null ? count : count - 1),
                    thrown);
        }
    }

    private static String interpolate(String format, Object[] arguments, int count) {
        StringBuilder text = new StringBuilder();
        int from = 0;
        int used = 0;
        for (int at = format.indexOf("{}"); at >= 0 && used < count; at = format.indexOf("{}", from)) {
            boolean hasBackslash = format.startsWith("\\", at - 1);
            boolean isEscaped = hasBackslash && !format.startsWith("\\", at - 2);
            text.append(format, from, hasBackslash ? at - 1 : at).append(isEscaped ? "{}" : textOf(arguments[used++]));
            from = at + 2;
        }
        return text.append(format.substring(from)).toString();
    }

    private static String textOf(Object value) {
        String inBrackets = Arrays.deepToString(new Object[] {value});
        return inBrackets.substring(1, inBrackets.length() - 1);
    }

    private void write(int level, String message, Throwable thrown) {
        if (level < least) {
            return;
        }
        PrintStream out = setting("logFile", "").equals("System.out") ? System.out : System.err;
        String thread = isSet("showThreadName", true) ? "[main] " : "";
        String label = isSet("levelInBrackets", false) ? "[" + LEVELS[level] + "]" : LEVELS[level];
        String source = isSet("showShortLogName", false) ? name.substring(name.lastIndexOf('.') + 1) + " - "
                : isSet("showLogName", true) ? name + " - " : "";
        out.println(thread + label + " " + source + message);
        if (thrown != null) {
            thrown.printStackTrace(out);
        }
    }

    public boolean isTraceEnabled() {
        return least <= TRACE;
    }

    public void trace(String message) {
        write(TRACE, message, null);
    }

    public void trace(String format, Object argument) {
        format(TRACE, format, new Object[] {argument});
    }

    public void trace(String format, Object first, Object second) {
        format(TRACE, format, new Object[] {first, second});
    }

    public void trace(String format, Object... arguments) {
        format(TRACE, format, arguments);
    }

    public void trace(String message, Throwable thrown) {
        write(TRACE, message, thrown);
    }

    public boolean isDebugEnabled() {
        return least <= DEBUG;
    }

    public void debug(String message) {
        write(DEBUG, message, null);
    }

    public void debug(String format, Object argument) {
        format(DEBUG, format, new Object[] {argument});
    }

    public void debug(String format, Object first, Object second) {
        format(DEBUG, format, new Object[] {first, second});
    }

    public void debug(String format, Object... arguments) {
        format(DEBUG, format, arguments);
    }

    public void debug(String message, Throwable thrown) {
        write(DEBUG, message, thrown);
    }

    public boolean isInfoEnabled() {
        return least <= INFO;
    }

    public void info(String message) {
        write(INFO, message, null);
    }

    public void info(String format, Object argument) {
        format(INFO, format, new Object[] {argument});
    }

    public void info(String format, Object first, Object second) {
        format(INFO, format, new Object[] {first, second});
    }

    public void info(String format, Object... arguments) {
        format(INFO, format, arguments);
    }

    public void info(String message, Throwable thrown) {
        write(INFO, message, thrown);
    }

    public boolean isWarnEnabled() {
        return least <= WARN;
    }

    public void warn(String message) {
        write(WARN, message, null);
    }

    public void warn(String format, Object argument) {
        format(WARN, format, new Object[] {argument});
    }

    public void warn(String format, Object first, Object second) {
        format(WARN, format, new Object[] {first, second});
    }

    public void warn(String format, Object... arguments) {
        format(WARN, format, arguments);
    }

    public void warn(String message, Throwable thrown) {
        write(WARN, message, thrown);
    }

    public boolean isErrorEnabled() {
        return least <= ERROR;
    }

    public void error(String message) {
        write(ERROR, message, null);
    }

    public void error(String format, Object argument) {
        format(ERROR, format, new Object[] {argument});
    }

    public void error(String format, Object first, Object second) {
        format(ERROR, format, new Object[] {first, second});
    }

    public void error(String format, Object... arguments) {
        format(ERROR, format, arguments);
    }

    public void error(String message, Throwable thrown) {
        write(ERROR, message, thrown);
    }
}
