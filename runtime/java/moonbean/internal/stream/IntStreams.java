package moonbean.internal.stream;

import java.util.Objects;
import java.util.Spliterator;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Makes streams of {@code int} values. */
public final class IntStreams {
    private IntStreams() {
    }

    public static IntStream of(int[] array, int from, int to) {
        return new IntPipeline(new Flow(Sources.over(array, from, to)));
    }

    public static IntStream range(int from, int last, boolean empty) {
        return new IntPipeline(Sources.ascending(new Source() {
            private int upcoming = from;
            private boolean done = empty;

            @Override
            Object take() {
                if (done) {
                    return END;
                }
                done = upcoming == last;
                return Element.ofInt(upcoming++);
            }

            @Override
            void drain(Stage stage) {
                if (done) {
                    return;
                }
                int stop = last;
                for (int value = from; value < stop; value++) {
                    if (!stage.accept(Element.ofInt(value))) {
                        return;
                    }
                }
                stage.accept(Element.ofInt(stop));
            }

            @Override
            long size() {
                return empty ? 0 : (long) last - from + 1;
            }
        }));
    }

    /** Endless when there is no test. */
    public static IntStream iterate(int seed, IntPredicate test, IntUnaryOperator step) {
        Objects.requireNonNull(step);
        return new IntPipeline(new Flow(new Source() {
            private int value = seed;
            private boolean started;
            private boolean done;

            @Override
            Object take() {
                if (done) {
                    return END;
                }
                if (started) {
                    value = step.applyAsInt(value);
                }
                started = true;
                done = test != null && !test.test(value);
                return done ? END : Element.ofInt(value);
            }
        }));
    }

    public static IntStream generate(IntSupplier supplier) {
        Objects.requireNonNull(supplier);
        Flow flow = new Flow(new Source() {
            @Override
            Object take() {
                return Element.ofInt(supplier.getAsInt());
            }
        });
        flow.ordered = false;
        return new IntPipeline(flow);
    }

    public static IntStream concat(IntStream a, IntStream b) {
        return new IntPipeline(Sources.concat(a, b));
    }

    public static IntStream of(Supplier<? extends Spliterator.OfInt> supplier, int characteristics, boolean parallel) {
        SpliteratorSource<Spliterator.OfInt> source = new SpliteratorSource<Spliterator.OfInt>(supplier) {
            private final IntConsumer store = value -> element = Element.ofInt(value);

            @Override
            boolean advance(Spliterator.OfInt from) {
                return from.tryAdvance(store);
            }
        };
        return new IntPipeline(source.flow(characteristics, parallel));
    }

    public static IntStream.Builder builder() {
        return new Builder();
    }

    private static final class Builder extends Building implements IntStream.Builder {
        @Override
        public void accept(int value) {
            open().accept(Element.ofInt(value));
        }

        @Override
        public IntStream build() {
            return new IntPipeline(seal());
        }
    }
}
