package java.util.logging;

import java.util.ArrayList;
import java.util.List;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.function.Supplier;

public class Logger {
    public static final String GLOBAL_LOGGER_NAME = "global";

    private final String name;
    private final List<Handler> handlers = new ArrayList<>();
    private Logger parent;
    private Level level;
    private Filter filter;
    private boolean useParentHandlers = true;

    protected Logger(String name, String resourceBundleName) {
        if (resourceBundleName != null) {
            throw new MissingResourceException("Can't find " + resourceBundleName + " bundle", resourceBundleName, "");
        }
        this.name = name;
    }

    public static Logger getLogger(String name) {
        LogManager manager = LogManager.getLogManager();
        if (manager.getLogger(name) == null) {
            manager.addLogger(new Logger(name, null));
        }
        return manager.getLogger(name);
    }

    public static final Logger getGlobal() {
        return getLogger(GLOBAL_LOGGER_NAME);
    }

    public static Logger getAnonymousLogger() {
        Logger logger = new Logger(null, null);
        logger.parent = getLogger("");
        return logger;
    }

    public String getName() {
        return name;
    }

    public Logger getParent() {
        return parent;
    }

    public void setParent(Logger parent) {
        this.parent = Objects.requireNonNull(parent);
    }

    public Level getLevel() {
        return level;
    }

    public void setLevel(Level level) {
        this.level = level;
    }

    public Filter getFilter() {
        return filter;
    }

    public void setFilter(Filter filter) {
        this.filter = filter;
    }

    public boolean getUseParentHandlers() {
        return useParentHandlers;
    }

    public void setUseParentHandlers(boolean useParentHandlers) {
        this.useParentHandlers = useParentHandlers;
    }

    private List<Handler> handlers() {
        LogManager.getLogManager().prepareHandlers(this);
        return handlers;
    }

    public void addHandler(Handler handler) {
        handlers().add(Objects.requireNonNull(handler));
    }

    public void removeHandler(Handler handler) {
        handlers().remove(handler);
    }

    public Handler[] getHandlers() {
        return handlers().toArray(new Handler[0]);
    }

    public boolean isLoggable(Level given) {
        Logger source = this;
        while (source.level == null && source.parent != null) {
            source = source.parent;
        }
        int least = (source.level == null ? Level.INFO : source.level).intValue();
        return given.intValue() >= least && least != Level.OFF.intValue();
    }

    public void log(LogRecord record) {
        if (!isLoggable(record.getLevel())) {
            return;
        }
        record.findSource();
        if (filter != null && !filter.isLoggable(record)) {
            return;
        }
        for (Logger logger = this; logger != null; logger = logger.useParentHandlers ? logger.parent : null) {
            for (Handler handler : logger.getHandlers()) {
                handler.publish(record);
            }
        }
    }

    private LogRecord recordOf(Level given, String message, Throwable thrown) {
        LogRecord record = new LogRecord(given, message);
        record.setLoggerName(name);
        record.setThrown(thrown);
        return record;
    }

    private LogRecord recordWith(Level given, String message, Object[] parameters) {
        LogRecord record = recordOf(given, message, null);
        record.setParameters(parameters);
        return record;
    }

    private static LogRecord from(String className, String method, LogRecord record) {
        record.setSourceClassName(className);
        record.setSourceMethodName(method);
        return record;
    }

    public void log(Level given, String message) {
        if (isLoggable(given)) {
            log(recordOf(given, message, null));
        }
    }

    public void log(Level given, Supplier<String> message) {
        if (isLoggable(given)) {
            log(recordOf(given, message.get(), null));
        }
    }

    public void log(Level given, String message, Object parameter) {
        if (isLoggable(given)) {
            log(recordWith(given, message, new Object[] {parameter}));
        }
    }

    public void log(Level given, String message, Object[] parameters) {
        if (isLoggable(given)) {
            log(recordWith(given, message, parameters));
        }
    }

    public void log(Level given, String message, Throwable thrown) {
        if (isLoggable(given)) {
            log(recordOf(given, message, thrown));
        }
    }

    public void log(Level given, Throwable thrown, Supplier<String> message) {
        if (isLoggable(given)) {
            log(recordOf(given, message.get(), thrown));
        }
    }

    public void logp(Level given, String className, String method, String message) {
        if (isLoggable(given)) {
            log(from(className, method, recordOf(given, message, null)));
        }
    }

    public void logp(Level given, String className, String method, Supplier<String> message) {
        if (isLoggable(given)) {
            log(from(className, method, recordOf(given, message.get(), null)));
        }
    }

    public void logp(Level given, String className, String method, String message, Object parameter) {
        if (isLoggable(given)) {
            log(from(className, method, recordWith(given, message, new Object[] {parameter})));
        }
    }

    public void logp(Level given, String className, String method, String message, Object[] parameters) {
        if (isLoggable(given)) {
            log(from(className, method, recordWith(given, message, parameters)));
        }
    }

    public void logp(Level given, String className, String method, String message, Throwable thrown) {
        if (isLoggable(given)) {
            log(from(className, method, recordOf(given, message, thrown)));
        }
    }

    public void logp(Level given, String className, String method, Throwable thrown, Supplier<String> message) {
        if (isLoggable(given)) {
            log(from(className, method, recordOf(given, message.get(), thrown)));
        }
    }

    public void severe(String message) {
        log(Level.SEVERE, message);
    }

    public void severe(Supplier<String> message) {
        log(Level.SEVERE, message);
    }

    public void warning(String message) {
        log(Level.WARNING, message);
    }

    public void warning(Supplier<String> message) {
        log(Level.WARNING, message);
    }

    public void info(String message) {
        log(Level.INFO, message);
    }

    public void info(Supplier<String> message) {
        log(Level.INFO, message);
    }

    public void config(String message) {
        log(Level.CONFIG, message);
    }

    public void config(Supplier<String> message) {
        log(Level.CONFIG, message);
    }

    public void fine(String message) {
        log(Level.FINE, message);
    }

    public void fine(Supplier<String> message) {
        log(Level.FINE, message);
    }

    public void finer(String message) {
        log(Level.FINER, message);
    }

    public void finer(Supplier<String> message) {
        log(Level.FINER, message);
    }

    public void finest(String message) {
        log(Level.FINEST, message);
    }

    public void finest(Supplier<String> message) {
        log(Level.FINEST, message);
    }

    public void entering(String className, String method) {
        logp(Level.FINER, className, method, "ENTRY");
    }

    public void entering(String className, String method, Object parameter) {
        entering(className, method, new Object[] {parameter});
    }

    public void entering(String className, String method, Object[] parameters) {
        StringBuilder message = new StringBuilder("ENTRY");
        for (int index = 0; parameters != null && index < parameters.length; index++) {
            message.append(" {").append(index).append('}');
        }
        logp(Level.FINER, className, method, message.toString(), parameters);
    }

    public void exiting(String className, String method) {
        logp(Level.FINER, className, method, "RETURN");
    }

    public void exiting(String className, String method, Object result) {
        logp(Level.FINER, className, method, "RETURN {0}", result);
    }

    public void throwing(String className, String method, Throwable thrown) {
        logp(Level.FINER, className, method, "THROW", thrown);
    }
}
