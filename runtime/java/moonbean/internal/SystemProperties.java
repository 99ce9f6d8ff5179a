package moonbean.internal;

/** The system properties: those that hold on every host, and what the program sets. */
public final class SystemProperties {
    private static Property first;

    static {
        put("line.separator", "\n");
        put("file.separator", "/");
        put("path.separator", ":");
        put("file.encoding", "UTF-8");
        put("java.version", "25");
        put("java.specification.version", "25");
        put("java.vm.name", "Moonbean");
        put("os.name", "Lua");
    }

    private SystemProperties() {
    }

    public static void checkKey(String key) {
        if (key == null) {
            throw new NullPointerException("key can't be null");
        }
        if (key.isEmpty()) {
            throw new IllegalArgumentException("key can't be empty");
        }
    }

    public static String get(String key) {
        Property property = find(key);
        return property == null ? null : property.value;
    }

    /** Returns the previous value. */
    public static String put(String key, String value) {
        Property property = find(key);
        if (property == null) {
            property = new Property(key, first);
            first = property;
        }
        String previous = property.value;
        property.value = value;
        return previous;
    }

    private static Property find(String key) {
        checkKey(key);
        Property property = first;
        while (property != null && !property.key.equals(key)) {
            property = property.next;
        }
        return property;
    }

    private static final class Property {
        final String key;
        final Property next;
        String value;

        Property(String key, Property next) {
            this.key = key;
            this.next = next;
        }
    }
}
