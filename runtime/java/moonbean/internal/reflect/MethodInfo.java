package moonbean.internal.reflect;

import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import moonbean.internal.OutOfLine;

/** A method, or a constructor, which is named {@code <init>}. */
public final class MethodInfo extends MemberInfo {
    public final Type[] parameters;
    /** These are null where there are none. */
    public Type[] thrown;
    public Variable[] typeParameters;
    public Annotation[][] parameterAnnotations;
    public String[] parameterNames;
    public Object defaultValue;

    @OutOfLine
    MethodInfo(String name, int modifiers, Type result, Type[] parameters) {
        super(name, modifiers, result);
        this.parameters = parameters;
    }

    /** This checks nothing, and a primitive passes in its own box. */
    public Object invoke(Object receiver, Object[] arguments) {
        return list.invoker.invoke(receiver, index, arguments);
    }
}
