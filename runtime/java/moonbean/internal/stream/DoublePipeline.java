package moonbean.internal.stream;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.BaseStream;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import moonbean.internal.CompensatedSum;

/** A stream of {@code double} values. */
final class DoublePipeline extends Pipeline<Double, DoubleStream> implements DoubleStream {
    DoublePipeline(Flow flow) {
        super(flow);
    }

    @Override
    DoubleStream continuing(Flow continued) {
        return new DoublePipeline(continued);
    }

    @Override
    public DoubleStream filter(DoublePredicate predicate) {
        return new DoublePipeline(use(predicate).filter(new Stage() {
            @Override
            boolean accept(Object element) {
                return !predicate.test(Element.asDouble(element)) || next.accept(element);
            }
        }));
    }

    @Override
    public DoubleStream map(DoubleUnaryOperator mapper) {
        return new DoublePipeline(use(mapper).transform(new OneToOne() {
            @Override
            boolean accept(Object element) {
                return next.accept(Element.ofDouble(mapper.applyAsDouble(Element.asDouble(element))));
            }
        }));
    }

    @Override
    public <U> Stream<U> mapToObj(DoubleFunction<? extends U> mapper) {
        return new ObjectPipeline<>(use(mapper).transform(new OneToOne() {
            @Override
            boolean accept(Object element) {
                return next.accept(mapper.apply(Element.asDouble(element)));
            }
        }));
    }

    @Override
    public IntStream mapToInt(DoubleToIntFunction mapper) {
        return new IntPipeline(use(mapper).transform(new OneToOne() {
            @Override
            boolean accept(Object element) {
                return next.accept(Element.ofInt(mapper.applyAsInt(Element.asDouble(element))));
            }
        }));
    }

    @Override
    public LongStream mapToLong(DoubleToLongFunction mapper) {
        return new LongPipeline(use(mapper).transform(new OneToOne() {
            @Override
            boolean accept(Object element) {
                return next.accept(Element.ofLong(mapper.applyAsLong(Element.asDouble(element))));
            }
        }));
    }

    @Override
    public DoubleStream flatMap(DoubleFunction<? extends DoubleStream> mapper) {
        return new DoublePipeline(use(mapper).transform(new Flattening() {
            @Override
            BaseStream<?, ?> expand(Object element) {
                return mapper.apply(Element.asDouble(element));
            }
        }));
    }

    @Override
    public DoubleStream mapMulti(DoubleStream.DoubleMapMultiConsumer mapper) {
        return new DoublePipeline(use(mapper).transform(new Expanding() {
            private final DoubleConsumer output = value -> emit(Element.ofDouble(value));

            @Override
            void expand(Object element) {
                mapper.accept(Element.asDouble(element), output);
            }
        }));
    }

    @Override
    public Stream<Double> boxed() {
        return new ObjectPipeline<>(use().add(new OneToOne() {
            @Override
            boolean accept(Object element) {
                return next.accept(Double.valueOf(Element.asDouble(element)));
            }
        }));
    }

    @Override
    public DoubleStream distinct() {
        return boxed().distinct().mapToDouble(value -> value);
    }

    @Override
    public DoubleStream sorted() {
        return new DoublePipeline(use().sort(new Sorting() {
            @Override
            Source sort() {
                double[] array = toDoubles();
                Arrays.sort(array);
                return Sources.over(array, 0, array.length);
            }
        }, true));
    }

    @Override
    public DoubleStream peek(DoubleConsumer action) {
        return new DoublePipeline(use(action).add(new OneToOne() {
            @Override
            boolean accept(Object element) {
                action.accept(Element.asDouble(element));
                return next.accept(element);
            }
        }));
    }

    @Override
    public DoubleStream takeWhile(DoublePredicate predicate) {
        return new DoublePipeline(use(predicate).add(new Stopping() {
            @Override
            boolean accept(Object element) {
                stopped = stopped || !predicate.test(Element.asDouble(element));
                return !stopped && next.accept(element);
            }
        }));
    }

    @Override
    public DoubleStream dropWhile(DoublePredicate predicate) {
        return new DoublePipeline(use(predicate).add(new Stage() {
            private boolean dropping = true;

            @Override
            boolean accept(Object element) {
                dropping = dropping && predicate.test(Element.asDouble(element));
                return dropping || next.accept(element);
            }
        }));
    }

    @Override
    public void forEach(DoubleConsumer action) {
        use(action).run(new Stage() {
            @Override
            boolean accept(Object element) {
                action.accept(Element.asDouble(element));
                return true;
            }
        });
    }

    @Override
    public void forEachOrdered(DoubleConsumer action) {
        forEach(action);
    }

    @Override
    public double[] toArray() {
        return buffer().toDoubles();
    }

    @Override
    public double reduce(double identity, DoubleBinaryOperator operator) {
        Reduction reduction = new Reduction(operator, true, identity);
        use(operator).run(reduction);
        return reduction.result;
    }

    @Override
    public OptionalDouble reduce(DoubleBinaryOperator operator) {
        Reduction reduction = new Reduction(operator, false, 0);
        use(operator).run(reduction);
        return reduction.started ? OptionalDouble.of(reduction.result) : OptionalDouble.empty();
    }

    @Override
    public <R> R collect(Supplier<R> supplier, ObjDoubleConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        Objects.requireNonNull(combiner);
        use(accumulator);
        R container = supplier.get();
        flow.run(new Stage() {
            @Override
            boolean accept(Object element) {
                accumulator.accept(container, Element.asDouble(element));
                return true;
            }
        });
        return container;
    }

    @Override
    public double sum() {
        CompensatedSum sum = new CompensatedSum();
        forEach(sum);
        return sum.total();
    }

    @Override
    public OptionalDouble average() {
        CompensatedSum sum = new CompensatedSum();
        forEach(sum);
        return sum.count == 0 ? OptionalDouble.empty() : OptionalDouble.of(sum.total() / sum.count);
    }

    @Override
    public OptionalDouble min() {
        return reduce((left, right) -> Math.min(left, right));
    }

    @Override
    public OptionalDouble max() {
        return reduce((left, right) -> Math.max(left, right));
    }

    @Override
    public DoubleSummaryStatistics summaryStatistics() {
        DoubleSummaryStatistics statistics = new DoubleSummaryStatistics();
        forEach(statistics);
        return statistics;
    }

    @Override
    public boolean anyMatch(DoublePredicate predicate) {
        return finds(predicate, true);
    }

    @Override
    public boolean allMatch(DoublePredicate predicate) {
        return !finds(predicate, false);
    }

    @Override
    public boolean noneMatch(DoublePredicate predicate) {
        return !finds(predicate, true);
    }

    private boolean finds(DoublePredicate predicate, boolean verdict) {
        return stops(predicate, new Stopping() {
            @Override
            boolean accept(Object element) {
                stopped = stopped || predicate.test(Element.asDouble(element)) == verdict;
                return !stopped;
            }
        });
    }

    @Override
    public OptionalDouble findFirst() {
        First first = first();
        return first.stopped ? OptionalDouble.of(Element.asDouble(first.element)) : OptionalDouble.empty();
    }

    @Override
    public OptionalDouble findAny() {
        return findFirst();
    }

    @Override
    public PrimitiveIterator.OfDouble iterator() {
        return new Cursor.DoubleIterator(use());
    }

    @Override
    public Spliterator.OfDouble spliterator() {
        return new Cursor.DoubleSpliterator(use());
    }

    @Override
    public DoubleStream sequential() {
        return super.sequential();
    }

    @Override
    public DoubleStream parallel() {
        return super.parallel();
    }

    private static final class Reduction extends Stage {
        private final DoubleBinaryOperator operator;
        boolean started;
        double result;

        Reduction(DoubleBinaryOperator operator, boolean started, double identity) {
            this.operator = operator;
            this.started = started;
            this.result = identity;
        }

        @Override
        boolean accept(Object element) {
            if (started) {
                result = operator.applyAsDouble(result, Element.asDouble(element));
            } else {
                started = true;
                result = Element.asDouble(element);
            }
            return true;
        }
    }
}
