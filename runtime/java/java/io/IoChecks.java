package java.io;

/** Checks that many streams share, with the JVM's messages. */
final class IoChecks {
    private IoChecks() {
    }

    static void open(boolean isOpen) throws IOException {
        if (!isOpen) {
            throw new IOException("Stream closed");
        }
    }

    static void argument(boolean isValid, String message) {
        if (!isValid) {
            throw new IllegalArgumentException(message);
        }
    }

    static int bufferSize(int size) {
        argument(size > 0, "Buffer size <= 0");
        return size;
    }

    static int initialSize(int size) {
        argument(size >= 0, "Negative initial size: " + size);
        return size;
    }

    static void readAheadLimit(int limit) {
        argument(limit >= 0, "Read-ahead limit < 0");
    }
}
