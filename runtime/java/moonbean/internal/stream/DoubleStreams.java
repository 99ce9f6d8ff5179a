package moonbean.internal.stream;

import java.util.Objects;
import java.util.Spliterator;
import java.util.function.DoubleConsumer;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/** Makes streams of {@code double} values. */
public final class DoubleStreams {
    private DoubleStreams() {
    }

    public static DoubleStream of(double[] array, int from, int to) {
        return new DoublePipeline(new Flow(Sources.over(array, from, to)));
    }

    /** Endless when there is no test. */
    public static DoubleStream iterate(double seed, DoublePredicate test, DoubleUnaryOperator step) {
        Objects.requireNonNull(step);
        return new DoublePipeline(new Flow(new Source() {
            private double value = seed;
            private boolean started;
            private boolean done;

            @Override
            Object take() {
                if (done) {
                    return END;
                }
                if (started) {
                    value = step.applyAsDouble(value);
                }
                started = true;
                done = test != null && !test.test(value);
                return done ? END : Element.ofDouble(value);
            }
        }));
    }

    public static DoubleStream generate(DoubleSupplier supplier) {
        Objects.requireNonNull(supplier);
        Flow flow = new Flow(new Source() {
            @Override
            Object take() {
                return Element.ofDouble(supplier.getAsDouble());
            }
        });
        flow.ordered = false;
        return new DoublePipeline(flow);
    }

    public static DoubleStream concat(DoubleStream a, DoubleStream b) {
        return new DoublePipeline(Sources.concat(a, b));
    }

    public static DoubleStream of(
            Supplier<? extends Spliterator.OfDouble> supplier, int characteristics, boolean parallel) {
        SpliteratorSource<Spliterator.OfDouble> source = new SpliteratorSource<Spliterator.OfDouble>(supplier) {
            private final DoubleConsumer store = value -> element = Element.ofDouble(value);

            @Override
            boolean advance(Spliterator.OfDouble from) {
                return from.tryAdvance(store);
            }
        };
        return new DoublePipeline(source.flow(characteristics, parallel));
    }

    public static DoubleStream.Builder builder() {
        return new Builder();
    }

    private static final class Builder extends Building implements DoubleStream.Builder {
        @Override
        public void accept(double value) {
            open().accept(Element.ofDouble(value));
        }

        @Override
        public DoubleStream build() {
            return new DoublePipeline(seal());
        }
    }
}
