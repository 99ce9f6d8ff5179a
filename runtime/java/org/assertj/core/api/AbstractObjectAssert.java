package org.assertj.core.api;

import java.util.Objects;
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

    public ObjectAssert<Object> extracting(String path) {
        return derived(new ObjectAssert<>(Members.read(subject(), path)));
    }

    public ListAssert<Object> extracting(String... paths) {
        return derived(new ListAssert<>(Members.readAll(subject(), paths).toList()));
    }

    public S hasFieldOrPropertyWithValue(String path, Object expected) {
        Object found = Members.read(subject(), path);
        return expect(Objects.deepEquals(found, expected), "\nExpecting\n  <%s>\nto have a property or a field named "
                + "<%s> with value\n  <%s>\nbut value was:\n  <%s>",
                actual, path, expected, found);
    }
}
