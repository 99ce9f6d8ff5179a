package java.util.concurrent.locks;

import java.util.Objects;

/** How many times the one thread holds a lock. */
final class Holds {
    int count;

    boolean take() {
        count++;
        return true;
    }

    void release() {
        requireHeld();
        count--;
    }

    void requireHeld() {
        if (count == 0) {
            throw new IllegalMonitorStateException();
        }
    }

    int waitersOn(Condition condition) {
        Objects.requireNonNull(condition);
        requireHeld();
        return 0;
    }

    String describe() {
        return count == 0 ? "[Unlocked]" : "[Locked by thread main]";
    }
}
