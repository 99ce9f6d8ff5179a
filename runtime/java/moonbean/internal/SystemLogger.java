package moonbean.internal;

import java.util.ResourceBundle;

/** As on the JVM, a {@link System.Logger} writes through {@code java.util.logging}. */
public final class SystemLogger implements System.Logger {
    private final java.util.logging.Logger target;

    public SystemLogger(String name) {
        target = java.util.logging.Logger.getLogger(name);
    }

    private static java.util.logging.Level translate(System.Logger.Level level) {
        return java.util.logging.Level.parse("" + level.getSeverity());
    }

    private static String localize(ResourceBundle bundle, String key) {
        return bundle != null && key != null && bundle.containsKey(key) ? bundle.getString(key) : key;
    }

    public String getName() {
        return target.getName();
    }

    public boolean isLoggable(System.Logger.Level level) {
        return target.isLoggable(translate(level));
    }

    public void log(System.Logger.Level level, ResourceBundle bundle, String message, Throwable thrown) {
        target.log(translate(level), localize(bundle, message), thrown);
    }

    public void log(System.Logger.Level level, ResourceBundle bundle, String format, Object... parameters) {
        target.log(translate(level), localize(bundle, format), parameters);
    }

    public void log(System.Logger.Level level, String message) {
        target.log(translate(level), message);
    }
}
