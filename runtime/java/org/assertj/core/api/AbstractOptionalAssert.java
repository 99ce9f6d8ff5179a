package org.assertj.core.api;

import java.util.Objects;

public abstract class AbstractOptionalAssert<S extends AbstractOptionalAssert<S, A>, A> extends AbstractAssert<S, A> {
    AbstractOptionalAssert(A actual) {
        super(actual);
    }

    /** Null if the optional is empty. */
    abstract Object content();

    private String kind() {
        return subject().getClass().getSimpleName();
    }

    public S isPresent() {
        return expect(content() != null, "\nExpecting " + kind() + " to contain a value but it was empty.");
    }

    public S isNotEmpty() {
        return isPresent();
    }

    public S isEmpty() {
        return expect(content() == null, "\nExpecting an empty " + kind() + " but was containing value: <%s>.",
                content());
    }

    public S isNotPresent() {
        return isEmpty();
    }

    final S checkValue(Object expected) {
        if (content() == null) {
            return expect(false, "\nExpecting Optional to contain:\n  <%s>\nbut was empty.", expected);
        }
        return expectEqual(Objects.deepEquals(content(), expected), content(), expected,
                "\nExpecting:\n  <%s>\nto contain:\n  <%s>\nbut did not.", actual, expected);
    }
}
