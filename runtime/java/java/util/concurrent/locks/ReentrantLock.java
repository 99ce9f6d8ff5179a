package java.util.concurrent.locks;

import java.io.Serializable;
import java.util.concurrent.TimeUnit;

public class ReentrantLock implements Lock, Serializable {
    private final Holds holds = new Holds();
    private final boolean fair;

    public ReentrantLock() {
        this(false);
    }

    public ReentrantLock(boolean fair) {
        this.fair = fair;
    }

    public void lock() {
        holds.take();
    }

    public void lockInterruptibly() throws InterruptedException {
        holds.take();
    }

    public boolean tryLock() {
        return holds.take();
    }

    public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
        return holds.take();
    }

    public void unlock() {
        holds.release();
    }

    public Condition newCondition() {
        return new UnsharedCondition(holds);
    }

    public int getHoldCount() {
        return holds.count;
    }

    public boolean isHeldByCurrentThread() {
        return holds.count > 0;
    }

    public boolean isLocked() {
        return holds.count > 0;
    }

    public final boolean isFair() {
        return fair;
    }

    public final boolean hasQueuedThreads() {
        return false;
    }

    public final int getQueueLength() {
        return 0;
    }

    public boolean hasWaiters(Condition condition) {
        return holds.waitersOn(condition) > 0;
    }

    public int getWaitQueueLength(Condition condition) {
        return holds.waitersOn(condition);
    }

    @Override
    public String toString() {
        return super.toString() + holds.describe();
    }
}
