package moonbean.internal.stream;

import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Supplier;

/** Takes elements from a spliterator, which is asked for only when the stream runs. */
abstract class SpliteratorSource<S extends Spliterator<?>> extends Source {
    private final Supplier<? extends S> supplier;
    private S spliterator;
    Object element;

    SpliteratorSource(Supplier<? extends S> supplier) {
        this.supplier = Objects.requireNonNull(supplier);
    }

    /** Stores the next element, if there is one. */
    abstract boolean advance(S from);

    private S spliterator() {
        if (spliterator == null) {
            spliterator = supplier.get();
        }
        return spliterator;
    }

    @Override
    final Object take() {
        return advance(spliterator()) ? element : END;
    }

    @Override
    final long size() {
        return spliterator().getExactSizeIfKnown();
    }

    final Flow flow(int characteristics, boolean parallel) {
        Flow flow = new Flow(this);
        flow.sorted = (characteristics & Spliterator.SORTED) != 0;
        flow.distinct = (characteristics & Spliterator.DISTINCT) != 0;
        flow.ordered = (characteristics & Spliterator.ORDERED) != 0;
        flow.parallel = parallel;
        return flow;
    }
}
