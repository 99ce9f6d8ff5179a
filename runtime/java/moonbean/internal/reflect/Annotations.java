package moonbean.internal.reflect;

import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Objects;
import moonbean.internal.Raw;

/** Searches the annotations of a declaration. */
public final class Annotations {
    private Annotations() {
    }

    /** A copy of the annotations in a description, which holds null where there are none. */
    public static Annotation[] copyOf(Annotation[] described) {
        return described == null ? new Annotation[0] : described.clone();
    }

    public static <T extends Annotation> T find(Annotation[] all, Class<T> type) {
        Objects.requireNonNull(type);
        for (Annotation one : all) {
            if (one.annotationType() == type) {
                return Raw.as(one);
            }
        }
        return null;
    }

    /** This also looks inside the container of a repeatable annotation. */
    public static <T extends Annotation> T[] findAll(Annotation[] all, Class<T> type) {
        ArrayList<Annotation> found = new ArrayList<>();
        for (Annotation one : all) {
            AnnotationValue value = Raw.as(one);
            if (value.type == type) {
                found.add(one);
            } else if (value.repeated == type) {
                for (Annotation inner : (Annotation[]) value.element("value")) {
                    found.add(inner);
                }
            }
        }
        return found.toArray(Raw.<T[]>as(Array.newInstance(type, 0)));
    }
}
