package org.slf4j;

import java.util.HashMap;
import java.util.Map;

public final class LoggerFactory {
    private static final Map<String, Logger> LOGGERS = new HashMap<>();

    private LoggerFactory() {
    }

    public static Logger getLogger(String name) {
        return LOGGERS.computeIfAbsent(name, ConsoleLogger::new);
    }

    public static Logger getLogger(Class<?> type) {
        return getLogger(type.getName());
    }
}
