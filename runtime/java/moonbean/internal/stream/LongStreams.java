package moonbean.internal.stream;

import java.util.Objects;
import java.util.Spliterator;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** Makes streams of {@code long} values. */
public final class LongStreams {
    private LongStreams() {
    }

    public static LongStream of(long[] array, int from, int to) {
        return new LongPipeline(new Flow(Sources.over(array, from, to)));
    }

    public static LongStream range(long from, long last, boolean empty) {
        return new LongPipeline(Sources.ascending(new Source() {
            private long upcoming = from;
            private boolean done = empty;

            @Override
            Object take() {
                if (done) {
                    return END;
                }
                done = upcoming == last;
                return Element.ofLong(upcoming++);
            }

            @Override
            void drain(Stage stage) {
                if (done) {
                    return;
                }
                long stop = last;
                for (long value = from; value < stop; value++) {
                    if (!stage.accept(Element.ofLong(value))) {
                        return;
                    }
                }
                stage.accept(Element.ofLong(stop));
            }

            @Override
            long size() {
                long size = last - from + 1;
                return empty ? 0 : size > 0 ? size : -1;
            }
        }));
    }

    /** Endless when there is no test. */
    public static LongStream iterate(long seed, LongPredicate test, LongUnaryOperator step) {
        Objects.requireNonNull(step);
        return new LongPipeline(new Flow(new Source() {
            private long value = seed;
            private boolean started;
            private boolean done;

            @Override
            Object take() {
                if (done) {
                    return END;
                }
                if (started) {
                    value = step.applyAsLong(value);
                }
                started = true;
                done = test != null && !test.test(value);
                return done ? END : Element.ofLong(value);
            }
        }));
    }

    public static LongStream generate(LongSupplier supplier) {
        Objects.requireNonNull(supplier);
        Flow flow = new Flow(new Source() {
            @Override
            Object take() {
                return Element.ofLong(supplier.getAsLong());
            }
        });
        flow.ordered = false;
        return new LongPipeline(flow);
    }

    public static LongStream concat(LongStream a, LongStream b) {
        return new LongPipeline(Sources.concat(a, b));
    }

    public static LongStream of(
            Supplier<? extends Spliterator.OfLong> supplier, int characteristics, boolean parallel) {
        SpliteratorSource<Spliterator.OfLong> source = new SpliteratorSource<Spliterator.OfLong>(supplier) {
            private final LongConsumer store = value -> element = Element.ofLong(value);

            @Override
            boolean advance(Spliterator.OfLong from) {
                return from.tryAdvance(store);
            }
        };
        return new LongPipeline(source.flow(characteristics, parallel));
    }

    public static LongStream.Builder builder() {
        return new Builder();
    }

    private static final class Builder extends Building implements LongStream.Builder {
        @Override
        public void accept(long value) {
            open().accept(Element.ofLong(value));
        }

        @Override
        public LongStream build() {
            return new LongPipeline(seal());
        }
    }
}
