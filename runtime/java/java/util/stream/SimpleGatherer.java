package java.util.stream;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;

/** A gatherer made of its parts. */
final class SimpleGatherer<T, A, R> implements Gatherer<T, A, R> {
    static final Supplier<Object> NO_STATE = () -> null;
    static final BiConsumer<Object, Object> NO_FINISHER = (state, downstream) -> { };
    static final BinaryOperator<Object> NO_COMBINER = (left, right) -> {
        throw new UnsupportedOperationException("This combiner cannot be used!");
    };

    private final Supplier<A> initializer;
    private final Integrator<A, T, R> integrator;
    private final BinaryOperator<A> combiner;
    private final BiConsumer<A, Downstream<? super R>> finisher;

    SimpleGatherer(Supplier<A> initializer, Integrator<A, T, R> integrator, BinaryOperator<A> combiner,
            BiConsumer<A, Downstream<? super R>> finisher) {
        this.initializer = Objects.requireNonNull(initializer, "initializer");
        this.integrator = Objects.requireNonNull(integrator, "integrator");
        this.combiner = Objects.requireNonNull(combiner, "combiner");
        this.finisher = Objects.requireNonNull(finisher, "finisher");
    }

    @Override
    public Supplier<A> initializer() {
        return initializer;
    }

    @Override
    public Integrator<A, T, R> integrator() {
        return integrator;
    }

    @Override
    public BinaryOperator<A> combiner() {
        return combiner;
    }

    @Override
    public BiConsumer<A, Downstream<? super R>> finisher() {
        return finisher;
    }

    static <T, A, M, B, R> Gatherer<T, ?, R> chain(Gatherer<T, A, M> front, Gatherer<M, B, R> back) {
        return Gatherer.<T, Chain<T, A, M, B, R>, R>ofSequential(() -> new Chain<T, A, M, B, R>(front, back),
                (chain, element, downstream) -> chain.integrate(element, downstream),
                (chain, downstream) -> chain.finish(downstream));
    }

    /** The states of two gatherers, of which the first feeds the second. */
    private static final class Chain<T, A, M, B, R> {
        private final Gatherer<T, A, M> front;
        private final Gatherer<M, B, R> back;
        private final A frontState;
        private final B backState;
        private boolean backWants = true;

        Chain(Gatherer<T, A, M> front, Gatherer<M, B, R> back) {
            this.front = front;
            this.back = back;
            frontState = front.initializer().get();
            backState = back.initializer().get();
        }

        private Downstream<M> link(Downstream<? super R> downstream) {
            return element -> {
                backWants = backWants && back.integrator().integrate(backState, element, downstream);
                return backWants;
            };
        }

        boolean integrate(T element, Downstream<? super R> downstream) {
            return front.integrator().integrate(frontState, element, link(downstream)) && backWants;
        }

        void finish(Downstream<? super R> downstream) {
            front.finisher().accept(frontState, link(downstream));
            back.finisher().accept(backState, downstream);
        }
    }
}
