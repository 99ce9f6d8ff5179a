package org.assertj.core.api;

public class ObjectAssert<A> extends AbstractObjectAssert<ObjectAssert<A>, A> {
    public ObjectAssert(A actual) {
        super(actual);
    }
}
