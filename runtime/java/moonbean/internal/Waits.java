package moonbean.internal;

/** With one thread, nothing can end a wait. */
public final class Waits {
    private Waits() {
    }

    public static void requireProgress(boolean progress) {
        if (!progress) {
            throw new IllegalStateException("This call would wait forever, since there is no other thread");
        }
    }
}
