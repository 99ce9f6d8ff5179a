package org.slf4j;

import java.util.HashMap;
import java.util.Map;

/** The console's format does not show these values. */
public final class MDC {
    private static final Map<String, String> VALUES = new HashMap<>();

    private MDC() {
    }

    public static void put(String key, String value) {
        VALUES.put(key, value);
    }

    public static String get(String key) {
        return VALUES.get(key);
    }

    public static void remove(String key) {
        VALUES.remove(key);
    }

    public static void clear() {
        VALUES.clear();
    }
}
