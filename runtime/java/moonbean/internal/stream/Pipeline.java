package moonbean.internal.stream;

import java.util.Objects;
import java.util.stream.BaseStream;

/** What the four kinds of stream share. A parallel stream only remembers that it is one. */
public abstract class Pipeline<T, S extends BaseStream<T, S>> implements BaseStream<T, S> {
    final Flow flow;
    private boolean used;

    Pipeline(Flow flow) {
        this.flow = flow;
    }

    /** A stream of this kind. */
    abstract S continuing(Flow continued);

    /** Spends this stream. */
    final Flow use() {
        if (used) {
            throw spent();
        }
        used = true;
        return flow;
    }

    private static IllegalStateException spent() {
        return new IllegalStateException("stream has already been operated upon or closed");
    }

    /** Spends this stream on an operation, once its argument is known not to be null. */
    final Flow use(Object argument) {
        Objects.requireNonNull(argument);
        return use();
    }

    public S limit(long maxSize) {
        checkCount(maxSize);
        return continuing(use().add(new Stopping() {
            // A double counts exactly as far as any program gets, and costs less than a long on most VMs.
            private double left = maxSize;

            @Override
            boolean accept(Object element) {
                if (left <= 0) {
                    return false;
                }
                left--;
                return next.accept(element) && left > 0;
            }

            @Override
            boolean opens() {
                return left > 0 && next.opens();
            }

            @Override
            long sizeAfter(long size) {
                return Math.min(size, maxSize);
            }
        }));
    }

    public S skip(long count) {
        checkCount(count);
        if (count == 0) {
            return self();
        }
        return continuing(use().add(new Stage() {
            private double left = count;

            @Override
            boolean accept(Object element) {
                if (left > 0) {
                    left--;
                    return true;
                }
                return next.accept(element);
            }

            @Override
            long sizeAfter(long size) {
                return Math.max(0, size - count);
            }
        }));
    }

    private static void checkCount(long count) {
        if (count < 0) {
            throw new IllegalArgumentException(Long.toString(count));
        }
    }

    /** As on the JVM, no stage runs when the size can be worked out. */
    public long count() {
        long known = use().size();
        if (known >= 0) {
            return known;
        }
        Counter counter = new Counter();
        flow.run(counter);
        return (long) counter.count;
    }

    final First first() {
        First first = new First();
        use().run(first);
        return first;
    }

    final Buffer buffer() {
        Buffer buffer = new Buffer();
        use().run(buffer);
        return buffer;
    }

    /** Runs a stage, and tells whether some element stopped it. */
    final boolean stops(Object predicate, Stopping stage) {
        use(predicate).run(stage);
        return stage.stopped;
    }

    @SuppressWarnings("unchecked")
    private S self() {
        return (S) this;
    }

    @Override
    public boolean isParallel() {
        return flow.parallel;
    }

    @Override
    public S sequential() {
        flow.parallel = false;
        return self();
    }

    @Override
    public S parallel() {
        flow.parallel = true;
        return self();
    }

    @Override
    public S unordered() {
        if (!flow.ordered) {
            return self();
        }
        use().ordered = false;
        return continuing(flow);
    }

    @Override
    public S onClose(Runnable closeHandler) {
        if (used) {
            throw spent();
        }
        flow.onClose(Objects.requireNonNull(closeHandler));
        return self();
    }

    @Override
    public void close() {
        used = true;
        Runnable action = flow.closeAction;
        if (action != null) {
            flow.closeAction = null;
            action.run();
        }
    }

    private static final class Counter extends Stage {
        double count;

        @Override
        boolean accept(Object element) {
            count++;
            return true;
        }
    }
}
