package moonbean.internal.stream;

import java.util.Collection;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Makes streams of references. */
public final class ObjectStreams {
    private ObjectStreams() {
    }

    public static <T> Stream<T> of(T[] array, int from, int to) {
        return new ObjectPipeline<>(new Flow(Sources.over(array, from, to)));
    }

    public static <T> Stream<T> of(Collection<T> collection, CollectionSource source) {
        Flow flow = new Flow(source);
        flow.distinct = collection instanceof Set;
        flow.sorted = collection instanceof SortedSet<?> set && set.comparator() == null;
        return new ObjectPipeline<>(flow);
    }

    /** Endless when there is no test. */
    public static <T> Stream<T> iterate(T seed, Predicate<? super T> test, UnaryOperator<T> step) {
        Objects.requireNonNull(step);
        return new ObjectPipeline<>(new Flow(new Source() {
            private T value = seed;
            private boolean started;
            private boolean done;

            @Override
            Object take() {
                if (done) {
                    return END;
                }
                if (started) {
                    value = step.apply(value);
                }
                started = true;
                done = test != null && !test.test(value);
                return done ? END : value;
            }
        }));
    }

    public static <T> Stream<T> generate(Supplier<? extends T> supplier) {
        Objects.requireNonNull(supplier);
        Flow flow = new Flow(new Source() {
            @Override
            Object take() {
                return supplier.get();
            }
        });
        flow.ordered = false;
        return new ObjectPipeline<>(flow);
    }

    public static <T> Stream<T> untilNull(Supplier<T> supplier) {
        return new ObjectPipeline<>(new Flow(new Source() {
            @Override
            Object take() {
                T element = supplier.get();
                return element == null ? END : element;
            }
        }));
    }

    public static <T> Stream<T> concat(Stream<? extends T> a, Stream<? extends T> b) {
        return new ObjectPipeline<>(Sources.concat(a, b));
    }

    public static <T> Stream<T> of(Supplier<? extends Spliterator<T>> supplier, int characteristics, boolean parallel) {
        SpliteratorSource<Spliterator<T>> source = new SpliteratorSource<Spliterator<T>>(supplier) {
            private final Consumer<T> store = value -> element = value;

            @Override
            boolean advance(Spliterator<T> from) {
                return from.tryAdvance(store);
            }
        };
        return new ObjectPipeline<>(source.flow(characteristics, parallel));
    }

    public static <T> Stream.Builder<T> builder() {
        return new Builder<>();
    }

    private static final class Builder<T> extends Building implements Stream.Builder<T> {
        @Override
        public void accept(T value) {
            open().accept(value);
        }

        @Override
        public Stream<T> build() {
            return new ObjectPipeline<>(seal());
        }
    }
}
