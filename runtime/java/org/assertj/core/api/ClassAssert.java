package org.assertj.core.api;

import java.util.List;

public class ClassAssert extends AbstractAssert<ClassAssert, Class<?>> {
    public ClassAssert(Class<?> actual) {
        super(actual);
    }

    public ClassAssert isAssignableFrom(Class<?>... others) {
        List<Object> failed = listOf(others);
        failed.removeIf(other -> subject().isAssignableFrom((Class<?>) other));
        return expect(failed.isEmpty(),
                "\nExpecting\n  <%s>\nto be assignable from:\n  <%s>\nbut was not assignable from:\n  <%s>", actual,
                others, failed);
    }

    public ClassAssert isAssignableTo(Class<?> other) {
        return expect(other.isAssignableFrom(subject()), "\nExpecting\n  <%s>\nto be assignable to:\n  <%s>", actual,
                other);
    }

    public ClassAssert isInterface() {
        return expect(subject().isInterface(), "\nExpecting\n  <%s>\nto be an interface", actual);
    }
}
