package org.assertj.core.api;

public class IterableAssert<E> extends AbstractIterableAssert<IterableAssert<E>, Iterable<? extends E>, E> {
    public IterableAssert(Iterable<? extends E> actual) {
        super(actual);
    }
}
