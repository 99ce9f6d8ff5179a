package moonbean.internal.stream;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.BaseStream;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A stream of {@code int} values. */
final class IntPipeline extends Pipeline<Integer, IntStream> implements IntStream {
    IntPipeline(Flow flow) {
        super(flow);
    }

    @Override
    IntStream continuing(Flow continued) {
        return new IntPipeline(continued);
    }

    @Override
    public IntStream filter(IntPredicate predicate) {
        return new IntPipeline(use(predicate).filter(new Stage() {
            @Override
            boolean accept(Object element) {
                return !predicate.test(Element.asInt(element)) || next.accept(element);
            }
        }));
    }

    @Override
    public IntStream map(IntUnaryOperator mapper) {
        return new IntPipeline(use(mapper).transform(new OneToOne() {
            @Override
            boolean accept(Object element) {
                return next.accept(Element.ofInt(mapper.applyAsInt(Element.asInt(element))));
            }
        }));
    }

    @Override
    public <U> Stream<U> mapToObj(IntFunction<? extends U> mapper) {
        return new ObjectPipeline<>(use(mapper).transform(new OneToOne() {
            @Override
            boolean accept(Object element) {
                return next.accept(mapper.apply(Element.asInt(element)));
            }
        }));
    }

    @Override
    public LongStream mapToLong(IntToLongFunction mapper) {
        return new LongPipeline(use(mapper).transform(new OneToOne() {
            @Override
            boolean accept(Object element) {
                return next.accept(Element.ofLong(mapper.applyAsLong(Element.asInt(element))));
            }
        }));
    }

    @Override
    public DoubleStream mapToDouble(IntToDoubleFunction mapper) {
        return new DoublePipeline(use(mapper).transform(new OneToOne() {
            @Override
            boolean accept(Object element) {
                return next.accept(Element.ofDouble(mapper.applyAsDouble(Element.asInt(element))));
            }
        }));
    }

    @Override
    public IntStream flatMap(IntFunction<? extends IntStream> mapper) {
        return new IntPipeline(use(mapper).transform(new Flattening() {
            @Override
            BaseStream<?, ?> expand(Object element) {
                return mapper.apply(Element.asInt(element));
            }
        }));
    }

    @Override
    public IntStream mapMulti(IntStream.IntMapMultiConsumer mapper) {
        return new IntPipeline(use(mapper).transform(new Expanding() {
            private final IntConsumer output = value -> emit(Element.ofInt(value));

            @Override
            void expand(Object element) {
                mapper.accept(Element.asInt(element), output);
            }
        }));
    }

    @Override
    public LongStream asLongStream() {
        return new LongPipeline(use().add(new OneToOne() {
            @Override
            boolean accept(Object element) {
                return next.accept(Element.ofLong(Element.asInt(element)));
            }
        }));
    }

    @Override
    public DoubleStream asDoubleStream() {
        return new DoublePipeline(use().add(new OneToOne() {
            @Override
            boolean accept(Object element) {
                return next.accept(Element.ofDouble(Element.asInt(element)));
            }
        }));
    }

    @Override
    public Stream<Integer> boxed() {
        // An Integer is the number itself.
        return new ObjectPipeline<>(use());
    }

    @Override
    public IntStream distinct() {
        return boxed().distinct().mapToInt(value -> value);
    }

    @Override
    public IntStream sorted() {
        return new IntPipeline(use().sort(new Sorting() {
            @Override
            Source sort() {
                int[] array = toInts();
                Arrays.sort(array);
                return Sources.over(array, 0, array.length);
            }
        }, true));
    }

    @Override
    public IntStream peek(IntConsumer action) {
        return new IntPipeline(use(action).add(new OneToOne() {
            @Override
            boolean accept(Object element) {
                action.accept(Element.asInt(element));
                return next.accept(element);
            }
        }));
    }

    @Override
    public IntStream takeWhile(IntPredicate predicate) {
        return new IntPipeline(use(predicate).add(new Stopping() {
            @Override
            boolean accept(Object element) {
                stopped = stopped || !predicate.test(Element.asInt(element));
                return !stopped && next.accept(element);
            }
        }));
    }

    @Override
    public IntStream dropWhile(IntPredicate predicate) {
        return new IntPipeline(use(predicate).add(new Stage() {
            private boolean dropping = true;

            @Override
            boolean accept(Object element) {
                dropping = dropping && predicate.test(Element.asInt(element));
                return dropping || next.accept(element);
            }
        }));
    }

    @Override
    public void forEach(IntConsumer action) {
        use(action).run(new Stage() {
            @Override
            boolean accept(Object element) {
                action.accept(Element.asInt(element));
                return true;
            }
        });
    }

    @Override
    public void forEachOrdered(IntConsumer action) {
        forEach(action);
    }

    @Override
    public int[] toArray() {
        return buffer().toInts();
    }

    @Override
    public int reduce(int identity, IntBinaryOperator operator) {
        Reduction reduction = new Reduction(operator, true, identity);
        use(operator).run(reduction);
        return reduction.result;
    }

    @Override
    public OptionalInt reduce(IntBinaryOperator operator) {
        Reduction reduction = new Reduction(operator, false, 0);
        use(operator).run(reduction);
        return reduction.started ? OptionalInt.of(reduction.result) : OptionalInt.empty();
    }

    @Override
    public <R> R collect(Supplier<R> supplier, ObjIntConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        Objects.requireNonNull(combiner);
        use(accumulator);
        R container = supplier.get();
        flow.run(new Stage() {
            @Override
            boolean accept(Object element) {
                accumulator.accept(container, Element.asInt(element));
                return true;
            }
        });
        return container;
    }

    @Override
    public int sum() {
        Sum sum = new Sum();
        use().run(sum);
        return sum.total;
    }

    @Override
    public OptionalDouble average() {
        Mean mean = new Mean();
        use().run(mean);
        return mean.count == 0 ? OptionalDouble.empty() : OptionalDouble.of(mean.total / mean.count);
    }

    @Override
    public OptionalInt min() {
        return reduce((left, right) -> Math.min(left, right));
    }

    @Override
    public OptionalInt max() {
        return reduce((left, right) -> Math.max(left, right));
    }

    @Override
    public IntSummaryStatistics summaryStatistics() {
        IntSummaryStatistics statistics = new IntSummaryStatistics();
        forEach(statistics);
        return statistics;
    }

    @Override
    public boolean anyMatch(IntPredicate predicate) {
        return finds(predicate, true);
    }

    @Override
    public boolean allMatch(IntPredicate predicate) {
        return !finds(predicate, false);
    }

    @Override
    public boolean noneMatch(IntPredicate predicate) {
        return !finds(predicate, true);
    }

    private boolean finds(IntPredicate predicate, boolean verdict) {
        return stops(predicate, new Stopping() {
            @Override
            boolean accept(Object element) {
                stopped = stopped || predicate.test(Element.asInt(element)) == verdict;
                return !stopped;
            }
        });
    }

    @Override
    public OptionalInt findFirst() {
        First first = first();
        return first.stopped ? OptionalInt.of(Element.asInt(first.element)) : OptionalInt.empty();
    }

    @Override
    public OptionalInt findAny() {
        return findFirst();
    }

    @Override
    public PrimitiveIterator.OfInt iterator() {
        return new Cursor.IntIterator(use());
    }

    @Override
    public Spliterator.OfInt spliterator() {
        return new Cursor.IntSpliterator(use());
    }

    @Override
    public IntStream sequential() {
        return super.sequential();
    }

    @Override
    public IntStream parallel() {
        return super.parallel();
    }

    private static final class Reduction extends Stage {
        private final IntBinaryOperator operator;
        boolean started;
        int result;

        Reduction(IntBinaryOperator operator, boolean started, int identity) {
            this.operator = operator;
            this.started = started;
            this.result = identity;
        }

        @Override
        boolean accept(Object element) {
            if (started) {
                result = operator.applyAsInt(result, Element.asInt(element));
            } else {
                started = true;
                result = Element.asInt(element);
            }
            return true;
        }
    }

    private static final class Sum extends Stage {
        int total;

        @Override
        boolean accept(Object element) {
            total += Element.asInt(element);
            return true;
        }
    }

    private static final class Mean extends Stage {
        long total;
        double count;

        @Override
        boolean accept(Object element) {
            total += Element.asInt(element);
            count++;
            return true;
        }
    }
}
