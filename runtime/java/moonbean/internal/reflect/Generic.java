package moonbean.internal.reflect;

import java.lang.reflect.Type;

/** A type in a description that is not a {@code Class}. */
public abstract class Generic implements Type {
    final Class<?> erasure;

    Generic(Class<?> erasure) {
        this.erasure = erasure;
    }
}
