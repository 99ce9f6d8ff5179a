package org.assertj.core.api;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

public class IteratorAssert<E> extends AbstractAssert<IteratorAssert<E>, Iterator<? extends E>> {
    public IteratorAssert(Iterator<? extends E> actual) {
        super(actual);
    }

    public IteratorAssert<E> hasNext() {
        return expect(subject().hasNext(), "\nExpecting the iterator under test to contain another value but did not.");
    }

    public IteratorAssert<E> isExhausted() {
        return expect(!subject().hasNext(),
                "\nExpecting the iterator under test to be exhausted but it contained at least another value.");
    }

    public IterableAssert<E> toIterable() {
        List<E> rest = new ArrayList<>();
        subject().forEachRemaining(rest::add);
        return derived(new IterableAssert<E>(rest));
    }
}
