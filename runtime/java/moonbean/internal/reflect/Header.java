package moonbean.internal.reflect;

import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import moonbean.internal.OutOfLine;

/** What a class's declaration says before its body. */
public final class Header {
    public final int modifiers;
    public final Type superclass;
    public final Type[] interfaces;
    public final Variable[] typeParameters;
    /** These are null where there are none. */
    public Annotation[] annotations;
    public Class<?> enclosing;
    public Class<?>[] permitted;
    public Class<?>[] memberClasses;

    @OutOfLine
    Header(int modifiers, Type superclass, Type[] interfaces, Variable[] typeParameters) {
        this.modifiers = modifiers;
        this.superclass = superclass;
        this.interfaces = interfaces;
        this.typeParameters = typeParameters;
    }
}
