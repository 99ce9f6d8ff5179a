package moonbean.internal.stream;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import java.util.stream.BaseStream;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A stream of {@code long} values. */
final class LongPipeline extends Pipeline<Long, LongStream> implements LongStream {
    LongPipeline(Flow flow) {
        super(flow);
    }

    @Override
    LongStream continuing(Flow continued) {
        return new LongPipeline(continued);
    }

    @Override
    public LongStream filter(LongPredicate predicate) {
        return new LongPipeline(use(predicate).filter(new Stage() {
            @Override
            boolean accept(Object element) {
                return !predicate.test(Element.asLong(element)) || next.accept(element);
            }
        }));
    }

    @Override
    public LongStream map(LongUnaryOperator mapper) {
        return new LongPipeline(use(mapper).transform(new OneToOne() {
            @Override
            boolean accept(Object element) {
                return next.accept(Element.ofLong(mapper.applyAsLong(Element.asLong(element))));
            }
        }));
    }

    @Override
    public <U> Stream<U> mapToObj(LongFunction<? extends U> mapper) {
        return new ObjectPipeline<>(use(mapper).transform(new OneToOne() {
            @Override
            boolean accept(Object element) {
                return next.accept(mapper.apply(Element.asLong(element)));
            }
        }));
    }

    @Override
    public IntStream mapToInt(LongToIntFunction mapper) {
        return new IntPipeline(use(mapper).transform(new OneToOne() {
            @Override
            boolean accept(Object element) {
                return next.accept(Element.ofInt(mapper.applyAsInt(Element.asLong(element))));
            }
        }));
    }

    @Override
    public DoubleStream mapToDouble(LongToDoubleFunction mapper) {
        return new DoublePipeline(use(mapper).transform(new OneToOne() {
            @Override
            boolean accept(Object element) {
                return next.accept(Element.ofDouble(mapper.applyAsDouble(Element.asLong(element))));
            }
        }));
    }

    @Override
    public LongStream flatMap(LongFunction<? extends LongStream> mapper) {
        return new LongPipeline(use(mapper).transform(new Flattening() {
            @Override
            BaseStream<?, ?> expand(Object element) {
                return mapper.apply(Element.asLong(element));
            }
        }));
    }

    @Override
    public LongStream mapMulti(LongStream.LongMapMultiConsumer mapper) {
        return new LongPipeline(use(mapper).transform(new Expanding() {
            private final LongConsumer output = value -> emit(Element.ofLong(value));

            @Override
            void expand(Object element) {
                mapper.accept(Element.asLong(element), output);
            }
        }));
    }

    @Override
    public DoubleStream asDoubleStream() {
        use().distinct = false;
        return new DoublePipeline(flow.add(new OneToOne() {
            @Override
            boolean accept(Object element) {
                return next.accept(Element.ofDouble(Element.asLong(element)));
            }
        }));
    }

    @Override
    public Stream<Long> boxed() {
        return new ObjectPipeline<>(use().add(new OneToOne() {
            @Override
            boolean accept(Object element) {
                return next.accept(Long.valueOf(Element.asLong(element)));
            }
        }));
    }

    @Override
    public LongStream distinct() {
        return boxed().distinct().mapToLong(value -> value);
    }

    @Override
    public LongStream sorted() {
        return new LongPipeline(use().sort(new Sorting() {
            @Override
            Source sort() {
                long[] array = toLongs();
                Arrays.sort(array);
                return Sources.over(array, 0, array.length);
            }
        }, true));
    }

    @Override
    public LongStream peek(LongConsumer action) {
        return new LongPipeline(use(action).add(new OneToOne() {
            @Override
            boolean accept(Object element) {
                action.accept(Element.asLong(element));
                return next.accept(element);
            }
        }));
    }

    @Override
    public LongStream takeWhile(LongPredicate predicate) {
        return new LongPipeline(use(predicate).add(new Stopping() {
            @Override
            boolean accept(Object element) {
                stopped = stopped || !predicate.test(Element.asLong(element));
                return !stopped && next.accept(element);
            }
        }));
    }

    @Override
    public LongStream dropWhile(LongPredicate predicate) {
        return new LongPipeline(use(predicate).add(new Stage() {
            private boolean dropping = true;

            @Override
            boolean accept(Object element) {
                dropping = dropping && predicate.test(Element.asLong(element));
                return dropping || next.accept(element);
            }
        }));
    }

    @Override
    public void forEach(LongConsumer action) {
        use(action).run(new Stage() {
            @Override
            boolean accept(Object element) {
                action.accept(Element.asLong(element));
                return true;
            }
        });
    }

    @Override
    public void forEachOrdered(LongConsumer action) {
        forEach(action);
    }

    @Override
    public long[] toArray() {
        return buffer().toLongs();
    }

    @Override
    public long reduce(long identity, LongBinaryOperator operator) {
        Reduction reduction = new Reduction(operator, true, identity);
        use(operator).run(reduction);
        return reduction.result;
    }

    @Override
    public OptionalLong reduce(LongBinaryOperator operator) {
        Reduction reduction = new Reduction(operator, false, 0);
        use(operator).run(reduction);
        return reduction.started ? OptionalLong.of(reduction.result) : OptionalLong.empty();
    }

    @Override
    public <R> R collect(Supplier<R> supplier, ObjLongConsumer<R> accumulator, BiConsumer<R, R> combiner) {
        Objects.requireNonNull(combiner);
        use(accumulator);
        R container = supplier.get();
        flow.run(new Stage() {
            @Override
            boolean accept(Object element) {
                accumulator.accept(container, Element.asLong(element));
                return true;
            }
        });
        return container;
    }

    @Override
    public long sum() {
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
    public OptionalLong min() {
        return reduce((left, right) -> Math.min(left, right));
    }

    @Override
    public OptionalLong max() {
        return reduce((left, right) -> Math.max(left, right));
    }

    @Override
    public LongSummaryStatistics summaryStatistics() {
        LongSummaryStatistics statistics = new LongSummaryStatistics();
        forEach(statistics);
        return statistics;
    }

    @Override
    public boolean anyMatch(LongPredicate predicate) {
        return finds(predicate, true);
    }

    @Override
    public boolean allMatch(LongPredicate predicate) {
        return !finds(predicate, false);
    }

    @Override
    public boolean noneMatch(LongPredicate predicate) {
        return !finds(predicate, true);
    }

    private boolean finds(LongPredicate predicate, boolean verdict) {
        return stops(predicate, new Stopping() {
            @Override
            boolean accept(Object element) {
                stopped = stopped || predicate.test(Element.asLong(element)) == verdict;
                return !stopped;
            }
        });
    }

    @Override
    public OptionalLong findFirst() {
        First first = first();
        return first.stopped ? OptionalLong.of(Element.asLong(first.element)) : OptionalLong.empty();
    }

    @Override
    public OptionalLong findAny() {
        return findFirst();
    }

    @Override
    public PrimitiveIterator.OfLong iterator() {
        return new Cursor.LongIterator(use());
    }

    @Override
    public Spliterator.OfLong spliterator() {
        return new Cursor.LongSpliterator(use());
    }

    @Override
    public LongStream sequential() {
        return super.sequential();
    }

    @Override
    public LongStream parallel() {
        return super.parallel();
    }

    private static final class Reduction extends Stage {
        private final LongBinaryOperator operator;
        boolean started;
        long result;

        Reduction(LongBinaryOperator operator, boolean started, long identity) {
            this.operator = operator;
            this.started = started;
            this.result = identity;
        }

        @Override
        boolean accept(Object element) {
            if (started) {
                result = operator.applyAsLong(result, Element.asLong(element));
            } else {
                started = true;
                result = Element.asLong(element);
            }
            return true;
        }
    }

    private static final class Sum extends Stage {
        long total;

        @Override
        boolean accept(Object element) {
            total += Element.asLong(element);
            return true;
        }
    }

    private static final class Mean extends Stage {
        long total;
        double count;

        @Override
        boolean accept(Object element) {
            total += Element.asLong(element);
            count++;
            return true;
        }
    }
}
