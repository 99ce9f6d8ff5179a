package org.assertj.core.api;

import java.util.List;

public class ListAssert<E> extends AbstractIterableAssert<ListAssert<E>, List<? extends E>, E> {
    public ListAssert(List<? extends E> actual) {
        super(actual);
    }
}
