package java.util.logging;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

public class LogManager {
    private static final LogManager INSTANCE = new LogManager();

    private final Map<String, Logger> loggers = new HashMap<>();
    private final Logger root = new Logger("", null);
    /** The root's handler is made when it is first needed, so it sees the settings that the program made first. */
    private boolean owesConsole = true;

    protected LogManager() {
        root.setLevel(Level.INFO);
        loggers.put("", root);
    }

    public static LogManager getLogManager() {
        return INSTANCE;
    }

    public Logger getLogger(String name) {
        return loggers.get(Objects.requireNonNull(name));
    }

    public Enumeration<String> getLoggerNames() {
        return Collections.enumeration(new ArrayList<>(loggers.keySet()));
    }

    public boolean addLogger(Logger logger) {
        String name = Objects.requireNonNull(logger.getName());
        if (loggers.putIfAbsent(name, logger) != null) {
            return false;
        }
        logger.setParent(nearestAncestor(name));
        for (Logger other : loggers.values()) {
            if (other.getName().startsWith(name + ".") && nearestAncestor(other.getName()) == logger) {
                other.setParent(logger);
            }
        }
        return true;
    }

    private Logger nearestAncestor(String name) {
        String outer = name.substring(0, Math.max(name.lastIndexOf('.'), 0));
        return loggers.containsKey(outer) ? loggers.get(outer) : nearestAncestor(outer);
    }

    public void reset() {
        owesConsole = false;
        for (Logger logger : loggers.values()) {
            for (Handler handler : logger.getHandlers()) {
                logger.removeHandler(handler);
                handler.close();
            }
            logger.setLevel(logger == root ? Level.INFO : null);
        }
    }

    void prepareHandlers(Logger logger) {
        if (logger == root && owesConsole) {
            owesConsole = false;
            root.addHandler(new ConsoleHandler());
        }
    }
}
