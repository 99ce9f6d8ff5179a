package moonbean.internal.stream;

import java.util.Comparator;
import java.util.ImmutableList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.BaseStream;
import java.util.stream.Collector;
import java.util.stream.DoubleStream;
import java.util.stream.Gatherer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import moonbean.internal.MergeSort;
import moonbean.internal.Raw;

/** A stream of references. */
final class ObjectPipeline<T> extends Pipeline<T, Stream<T>> implements Stream<T> {
    ObjectPipeline(Flow flow) {
        super(flow);
    }

    @Override
    Stream<T> continuing(Flow continued) {
        return new ObjectPipeline<>(continued);
    }

    @Override
    public Stream<T> filter(Predicate<? super T> predicate) {
        return new ObjectPipeline<>(use(predicate).filter(new Stage() {
            @Override
            boolean accept(Object element) {
                return !predicate.test(Raw.<T>as(element)) || next.accept(element);
            }
        }));
    }

    @Override
    public <R> Stream<R> map(Function<? super T, ? extends R> mapper) {
        return new ObjectPipeline<>(use(mapper).transform(new OneToOne() {
            @Override
            boolean accept(Object element) {
                return next.accept(mapper.apply(Raw.<T>as(element)));
            }
        }));
    }

    @Override
    public IntStream mapToInt(ToIntFunction<? super T> mapper) {
        return new IntPipeline(use(mapper).transform(new OneToOne() {
            @Override
            boolean accept(Object element) {
                return next.accept(Element.ofInt(mapper.applyAsInt(Raw.<T>as(element))));
            }
        }));
    }

    @Override
    public LongStream mapToLong(ToLongFunction<? super T> mapper) {
        return new LongPipeline(use(mapper).transform(new OneToOne() {
            @Override
            boolean accept(Object element) {
                return next.accept(Element.ofLong(mapper.applyAsLong(Raw.<T>as(element))));
            }
        }));
    }

    @Override
    public DoubleStream mapToDouble(ToDoubleFunction<? super T> mapper) {
        return new DoublePipeline(use(mapper).transform(new OneToOne() {
            @Override
            boolean accept(Object element) {
                return next.accept(Element.ofDouble(mapper.applyAsDouble(Raw.<T>as(element))));
            }
        }));
    }

    @Override
    public <R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> mapper) {
        return new ObjectPipeline<>(use(mapper).transform(new Flattening() {
            @Override
            BaseStream<?, ?> expand(Object element) {
                return mapper.apply(Raw.<T>as(element));
            }
        }));
    }

    @Override
    public IntStream flatMapToInt(Function<? super T, ? extends IntStream> mapper) {
        return new IntPipeline(use(mapper).transform(new Flattening() {
            @Override
            BaseStream<?, ?> expand(Object element) {
                return mapper.apply(Raw.<T>as(element));
            }
        }));
    }

    @Override
    public LongStream flatMapToLong(Function<? super T, ? extends LongStream> mapper) {
        return new LongPipeline(use(mapper).transform(new Flattening() {
            @Override
            BaseStream<?, ?> expand(Object element) {
                return mapper.apply(Raw.<T>as(element));
            }
        }));
    }

    @Override
    public DoubleStream flatMapToDouble(Function<? super T, ? extends DoubleStream> mapper) {
        return new DoublePipeline(use(mapper).transform(new Flattening() {
            @Override
            BaseStream<?, ?> expand(Object element) {
                return mapper.apply(Raw.<T>as(element));
            }
        }));
    }

    @Override
    public <R> Stream<R> mapMulti(BiConsumer<? super T, ? super Consumer<R>> mapper) {
        return new ObjectPipeline<>(use(mapper).transform(new Expanding() {
            private final Consumer<R> output = value -> emit(value);

            @Override
            void expand(Object element) {
                mapper.accept(Raw.<T>as(element), output);
            }
        }));
    }

    @Override
    public IntStream mapMultiToInt(BiConsumer<? super T, ? super IntConsumer> mapper) {
        return new IntPipeline(use(mapper).transform(new Expanding() {
            private final IntConsumer output = value -> emit(Element.ofInt(value));

            @Override
            void expand(Object element) {
                mapper.accept(Raw.<T>as(element), output);
            }
        }));
    }

    @Override
    public LongStream mapMultiToLong(BiConsumer<? super T, ? super LongConsumer> mapper) {
        return new LongPipeline(use(mapper).transform(new Expanding() {
            private final LongConsumer output = value -> emit(Element.ofLong(value));

            @Override
            void expand(Object element) {
                mapper.accept(Raw.<T>as(element), output);
            }
        }));
    }

    @Override
    public DoubleStream mapMultiToDouble(BiConsumer<? super T, ? super DoubleConsumer> mapper) {
        return new DoublePipeline(use(mapper).transform(new Expanding() {
            private final DoubleConsumer output = value -> emit(Element.ofDouble(value));

            @Override
            void expand(Object element) {
                mapper.accept(Raw.<T>as(element), output);
            }
        }));
    }

    @Override
    public <R> Stream<R> gather(Gatherer<? super T, ?, R> gatherer) {
        return new ObjectPipeline<>(use(gatherer).transform(gathering(gatherer)));
    }

    private <A, R> Stage gathering(Gatherer<? super T, A, R> gatherer) {
        return new Gathering<T, A, R>(gatherer);
    }

    @Override
    public Stream<T> distinct() {
        use();
        flow.sized = false;
        if (!flow.distinct) {
            flow.add(flow.sorted ? new DistinctNeighbours() : new Distinct());
            flow.distinct = true;
        }
        return new ObjectPipeline<>(flow);
    }

    @Override
    public Stream<T> sorted() {
        return sortedBy(null);
    }

    @Override
    public Stream<T> sorted(Comparator<? super T> comparator) {
        return sortedBy(Objects.requireNonNull(comparator));
    }

    private Stream<T> sortedBy(Comparator<? super T> comparator) {
        return new ObjectPipeline<>(use().sort(new Sorting() {
            @Override
            Source sort() {
                MergeSort.sortTable(elements, size, comparator);
                return Sources.over(this);
            }
        }, comparator == null));
    }

    @Override
    public Stream<T> peek(Consumer<? super T> action) {
        return new ObjectPipeline<>(use(action).add(new OneToOne() {
            @Override
            boolean accept(Object element) {
                action.accept(Raw.<T>as(element));
                return next.accept(element);
            }
        }));
    }

    @Override
    public Stream<T> takeWhile(Predicate<? super T> predicate) {
        return new ObjectPipeline<>(use(predicate).add(new Stopping() {
            @Override
            boolean accept(Object element) {
                stopped = stopped || !predicate.test(Raw.<T>as(element));
                return !stopped && next.accept(element);
            }
        }));
    }

    @Override
    public Stream<T> dropWhile(Predicate<? super T> predicate) {
        return new ObjectPipeline<>(use(predicate).add(new Stage() {
            private boolean dropping = true;

            @Override
            boolean accept(Object element) {
                dropping = dropping && predicate.test(Raw.<T>as(element));
                return dropping || next.accept(element);
            }
        }));
    }

    @Override
    public void forEach(Consumer<? super T> action) {
        use(action).run(new Stage() {
            @Override
            boolean accept(Object element) {
                action.accept(Raw.<T>as(element));
                return true;
            }
        });
    }

    @Override
    public void forEachOrdered(Consumer<? super T> action) {
        forEach(action);
    }

    @Override
    public Object[] toArray() {
        return buffer().toObjects();
    }

    @Override
    public <A> A[] toArray(IntFunction<A[]> generator) {
        Object[] elements = toArray();
        A[] array = generator.apply(elements.length);
        if (array.length != elements.length) {
            throw new IllegalStateException(
                    "Begin size " + elements.length + " is not equal to fixed size " + array.length);
        }
        System.arraycopy(elements, 0, array, 0, elements.length);
        return array;
    }

    @Override
    public List<T> toList() {
        Buffer buffer = buffer();
        return new ImmutableList.WithNulls<>(buffer.elements, buffer.size);
    }

    @Override
    public T reduce(T identity, BinaryOperator<T> accumulator) {
        return reduce(identity, accumulator, accumulator);
    }

    @Override
    public <U> U reduce(U identity, BiFunction<U, ? super T, U> accumulator, BinaryOperator<U> combiner) {
        Objects.requireNonNull(combiner);
        Reduction<T, U> reduction = new Reduction<>(accumulator, true, identity);
        use(accumulator).run(reduction);
        return reduction.result;
    }

    @Override
    public Optional<T> reduce(BinaryOperator<T> accumulator) {
        Reduction<T, T> reduction = new Reduction<>(accumulator, false, null);
        use(accumulator).run(reduction);
        return reduction.started ? Optional.of(reduction.result) : Optional.empty();
    }

    @Override
    public <R> R collect(Supplier<R> supplier, BiConsumer<R, ? super T> accumulator, BiConsumer<R, R> combiner) {
        Objects.requireNonNull(combiner);
        return accumulate(supplier, accumulator);
    }

    @Override
    public <R, A> R collect(Collector<? super T, A, R> collector) {
        A container = accumulate(collector.supplier(), collector.accumulator());
        if (collector.characteristics().contains(Collector.Characteristics.IDENTITY_FINISH)) {
            return Raw.as(container);
        }
        return collector.finisher().apply(container);
    }

    private <A> A accumulate(Supplier<A> supplier, BiConsumer<A, ? super T> accumulator) {
        use(accumulator);
        A container = supplier.get();
        flow.run(new Stage() {
            @Override
            boolean accept(Object element) {
                accumulator.accept(container, Raw.<T>as(element));
                return true;
            }
        });
        return container;
    }

    @Override
    public Optional<T> min(Comparator<? super T> comparator) {
        return reduce(BinaryOperator.minBy(comparator));
    }

    @Override
    public Optional<T> max(Comparator<? super T> comparator) {
        return reduce(BinaryOperator.maxBy(comparator));
    }

    @Override
    public boolean anyMatch(Predicate<? super T> predicate) {
        return finds(predicate, true);
    }

    @Override
    public boolean allMatch(Predicate<? super T> predicate) {
        return !finds(predicate, false);
    }

    @Override
    public boolean noneMatch(Predicate<? super T> predicate) {
        return !finds(predicate, true);
    }

    private boolean finds(Predicate<? super T> predicate, boolean verdict) {
        return stops(predicate, new Stopping() {
            @Override
            boolean accept(Object element) {
                if (stopped || predicate.test(Raw.<T>as(element)) == verdict) {
                    stopped = true;
                    return false;
                }
                return true;
            }
        });
    }

    @Override
    public Optional<T> findFirst() {
        First first = first();
        return first.stopped ? Optional.of(Raw.<T>as(first.element)) : Optional.empty();
    }

    @Override
    public Optional<T> findAny() {
        return findFirst();
    }

    @Override
    public Iterator<T> iterator() {
        return new Cursor.ObjectIterator<>(use());
    }

    @Override
    public Spliterator<T> spliterator() {
        return new Cursor.ObjectSpliterator<>(use());
    }

    private static final class Reduction<T, U> extends Stage {
        private final BiFunction<U, ? super T, U> accumulator;
        boolean started;
        U result;

        Reduction(BiFunction<U, ? super T, U> accumulator, boolean started, U identity) {
            this.accumulator = accumulator;
            this.started = started;
            this.result = identity;
        }

        @Override
        boolean accept(Object element) {
            if (started) {
                result = accumulator.apply(result, Raw.<T>as(element));
            } else {
                started = true;
                result = Raw.as(element);
            }
            return true;
        }
    }
}
