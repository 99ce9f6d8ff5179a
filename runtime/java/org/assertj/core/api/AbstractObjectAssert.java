package org.assertj.core.api;

import java.util.function.Function;
import org.assertj.core.groups.Tuple;

public abstract class AbstractObjectAssert<S extends AbstractObjectAssert<S, A>, A> extends AbstractAssert<S, A> {
    protected AbstractObjectAssert(A actual, Class<?> selfType) {
        super(actual);
    }

    AbstractObjectAssert(A actual) {
        super(actual);
    }

    public <T> ObjectAssert<T> extracting(Function<? super A, T> part) {
        return derived(new ObjectAssert<>(part.apply(subject())));
    }

    @SafeVarargs
    public final ListAssert<Object> extracting(Function<? super A, ?>... parts) {
        return derived(new ListAssert<>(partsOf(subject(), parts).toList()));
    }

    static <T> Tuple partsOf(T value, Function<? super T, ?>[] parts) {
        Object[] values = new Object[parts.length];
        for (int index = 0; index < parts.length; index++) {
            values[index] = parts[index].apply(value);
        }
        return new Tuple(values);
    }

    public <T> S returns(T expected, Function<A, T> part) {
        extracting(part).isEqualTo(expected);
        return myself;
    }
}
