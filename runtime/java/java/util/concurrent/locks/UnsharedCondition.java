package java.util.concurrent.locks;

import java.util.concurrent.TimeUnit;
import moonbean.internal.Waits;

/** A condition that no other thread can signal. A timed wait gives up at once, and an endless one throws. */
final class UnsharedCondition implements Condition {
    private final Holds holds;

    UnsharedCondition(Holds holds) {
        this.holds = holds;
    }

    public void await() {
        awaitUninterruptibly();
    }

    public void awaitUninterruptibly() {
        holds.requireHeld();
        Waits.requireProgress(false);
    }

    public long awaitNanos(long nanos) {
        holds.requireHeld();
        return 0;
    }

    public boolean await(long time, TimeUnit unit) {
        holds.requireHeld();
        return false;
    }

    public void signal() {
        holds.requireHeld();
    }

    public void signalAll() {
        holds.requireHeld();
    }
}
