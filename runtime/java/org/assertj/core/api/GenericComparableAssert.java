package org.assertj.core.api;

public class GenericComparableAssert<A extends Comparable<? super A>>
        extends AbstractComparableAssert<GenericComparableAssert<A>, A> {
    public GenericComparableAssert(A actual) {
        super(actual);
    }
}
