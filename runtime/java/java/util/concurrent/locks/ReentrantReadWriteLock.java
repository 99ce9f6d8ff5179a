package java.util.concurrent.locks;

import java.io.Serializable;
import java.util.concurrent.TimeUnit;
import moonbean.internal.Waits;

public class ReentrantReadWriteLock implements ReadWriteLock, Serializable {
    private final Holds reads = new Holds();
    private final Holds writes = new Holds();
    private final ReadLock readLock = new ReadLock(this);
    private final WriteLock writeLock = new WriteLock(this);
    private final boolean fair;

    public ReentrantReadWriteLock() {
        this(false);
    }

    public ReentrantReadWriteLock(boolean fair) {
        this.fair = fair;
    }

    public ReadLock readLock() {
        return readLock;
    }

    public WriteLock writeLock() {
        return writeLock;
    }

    public final boolean isFair() {
        return fair;
    }

    public int getReadLockCount() {
        return reads.count;
    }

    public int getReadHoldCount() {
        return reads.count;
    }

    public int getWriteHoldCount() {
        return writes.count;
    }

    public boolean isWriteLocked() {
        return writes.count > 0;
    }

    public boolean isWriteLockedByCurrentThread() {
        return writes.count > 0;
    }

    public final boolean hasQueuedThreads() {
        return false;
    }

    public final int getQueueLength() {
        return 0;
    }

    public boolean hasWaiters(Condition condition) {
        return writes.waitersOn(condition) > 0;
    }

    public int getWaitQueueLength(Condition condition) {
        return writes.waitersOn(condition);
    }

    @Override
    public String toString() {
        return super.toString() + "[Write locks = " + writes.count + ", Read locks = " + reads.count + "]";
    }

    public static class ReadLock implements Lock, Serializable {
        private final Holds reads;

        protected ReadLock(ReentrantReadWriteLock owner) {
            reads = owner.reads;
        }

        public void lock() {
            reads.take();
        }

        public void lockInterruptibly() throws InterruptedException {
            reads.take();
        }

        public boolean tryLock() {
            return reads.take();
        }

        public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
            return reads.take();
        }

        public void unlock() {
            if (reads.count == 0) {
                throw new IllegalMonitorStateException("attempt to unlock read lock, not locked by current thread");
            }
            reads.release();
        }

        public Condition newCondition() {
            throw new UnsupportedOperationException();
        }

        @Override
        public String toString() {
            return super.toString() + "[Read locks = " + reads.count + "]";
        }
    }

    public static class WriteLock implements Lock, Serializable {
        private final Holds reads;
        private final Holds writes;

        protected WriteLock(ReentrantReadWriteLock owner) {
            reads = owner.reads;
            writes = owner.writes;
        }

        /** A read lock cannot be upgraded. */
        private boolean take() {
            return (reads.count == 0 || writes.count > 0) && writes.take();
        }

        public void lock() {
            Waits.requireProgress(take());
        }

        public void lockInterruptibly() throws InterruptedException {
            Waits.requireProgress(take());
        }

        public boolean tryLock() {
            return take();
        }

        public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
            return take();
        }

        public void unlock() {
            writes.release();
        }

        public Condition newCondition() {
            return new UnsharedCondition(writes);
        }

        public boolean isHeldByCurrentThread() {
            return writes.count > 0;
        }

        public int getHoldCount() {
            return writes.count;
        }

        @Override
        public String toString() {
            return super.toString() + writes.describe();
        }
    }
}
