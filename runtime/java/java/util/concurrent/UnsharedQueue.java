package java.util.concurrent;

import java.util.Collection;
import java.util.Objects;
import moonbean.internal.Waits;

/** A blocking queue that no other thread can change. A timed wait gives up at once, and an endless one throws. */
interface UnsharedQueue<E> extends BlockingQueue<E> {
    default void put(E element) throws InterruptedException {
        Waits.requireProgress(offer(element));
    }

    default boolean offer(E element, long timeout, TimeUnit unit) throws InterruptedException {
        return offer(element);
    }

    default E take() throws InterruptedException {
        Waits.requireProgress(!isEmpty());
        return poll();
    }

    default E poll(long timeout, TimeUnit unit) throws InterruptedException {
        return poll();
    }

    default int drainTo(Collection<? super E> target) {
        return drainTo(target, Integer.MAX_VALUE);
    }

    default int drainTo(Collection<? super E> target, int maxElements) {
        if (Objects.requireNonNull(target) == this) {
            throw new IllegalArgumentException();
        }
        int count = 0;
        while (count < maxElements && !isEmpty()) {
            target.add(peek());
            poll();
            count++;
        }
        return count;
    }
}
