package lua.defold;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Makes a field of a {@link Script} a script property, which the editor, a factory, {@code Go.set} and
 * {@code Go.animate} can set. The field's initialiser is the default.
 */
@Target(ElementType.FIELD)
public @interface Property {
}
