package lua;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Marks a binding that sends values out of the VM, as a remote or a data store does, where only plain data survives.
 * The compiler warns if it is given a Java object, or a callback that returns one. On a class, it marks every member.
 */
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.FIELD})
public @interface Serializing {
}
