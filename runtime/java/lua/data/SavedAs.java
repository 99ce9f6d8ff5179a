package lua.data;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * The names of a field, an enum constant or a class in saved data, in place of its Java name. The first is written, and
 * any of them is read.
 */
@Target({ElementType.FIELD, ElementType.TYPE})
public @interface SavedAs {
    String[] value();
}
