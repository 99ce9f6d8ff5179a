package moonbean.internal.stream;

import java.util.stream.Gatherer;

/** Runs a gatherer, to which it is also the downstream. */
final class Gathering<T, A, R> extends Stage implements Gatherer.Downstream<R> {
    private final Gatherer<? super T, A, R> gatherer;
    private final Gatherer.Integrator<A, ? super T, R> integrator;
    private A state;
    private boolean integrating = true;
    private boolean wanted;
    private boolean begun;

    Gathering(Gatherer<? super T, A, R> gatherer) {
        this.gatherer = gatherer;
        this.integrator = gatherer.integrator();
    }

    @Override
    boolean opens() {
        begin();
        return wanted;
    }

    private void begin() {
        if (!begun) {
            begun = true;
            state = gatherer.initializer().get();
            wanted = next.opens();
        }
    }

    @Override
    @SuppressWarnings("unchecked")
    boolean accept(Object element) {
        begin();
        integrating = integrating && integrator.integrate(state, (T) element, this);
        return integrating && wanted;
    }

    @Override
    boolean mayStop() {
        return !(integrator instanceof Gatherer.Integrator.Greedy) || next.mayStop();
    }

    @Override
    void finish() {
        begin();
        gatherer.finisher().accept(state, this);
        next.finish();
    }

    @Override
    public boolean push(R element) {
        wanted = wanted && next.accept(element);
        return wanted;
    }

    @Override
    public boolean isRejecting() {
        return !wanted;
    }
}
