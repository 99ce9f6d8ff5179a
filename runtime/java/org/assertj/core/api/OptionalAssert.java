package org.assertj.core.api;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

public class OptionalAssert<T> extends AbstractOptionalAssert<OptionalAssert<T>, Optional<T>> {
    public OptionalAssert(Optional<T> actual) {
        super(actual);
    }

    T content() {
        return subject().orElse(null);
    }

    public OptionalAssert<T> contains(T expected) {
        return checkValue(expected);
    }

    public OptionalAssert<T> hasValue(T expected) {
        return checkValue(expected);
    }

    public OptionalAssert<T> containsSame(T expected) {
        get().isSameAs(expected);
        return this;
    }

    public OptionalAssert<T> containsInstanceOf(Class<?> type) {
        get().isInstanceOf(type);
        return this;
    }

    public OptionalAssert<T> hasValueSatisfying(Consumer<T> requirements) {
        return content() == null ? isPresent() : require(requirements, content());
    }

    public <U> OptionalAssert<U> map(Function<? super T, ? extends U> mapper) {
        return derived(new OptionalAssert<U>(subject().map(mapper)));
    }

    public ObjectAssert<T> get() {
        return isPresent().derived(new ObjectAssert<>(content()));
    }
}
