package moonbean.internal.reflect;

import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Objects;
import moonbean.internal.OutOfLine;

/** A type variable. Its bounds may mention it, so only the one in the list of type parameters holds them. */
public final class Variable extends Generic implements TypeVariable<GenericDeclaration> {
    public final String name;
    /** The class that declares it, or whose member does. */
    private final Class<?> owner;
    /** The name and the parameter types of the method or constructor that declares it, or null. */
    private String member;
    private Type[] bounds;

    @OutOfLine
    Variable(String name, Class<?> erasure, Class<?> owner) {
        super(erasure);
        this.name = name;
        this.owner = owner;
    }

    @Override
    public Type[] getBounds() {
        for (TypeVariable<?> declared : getGenericDeclaration().getTypeParameters()) {
            if (equals(declared)) {
                return ((Variable) declared).bounds.clone();
            }
        }
        return new Type[] {erasure};
    }

    @Override
    public GenericDeclaration getGenericDeclaration() {
        if (member == null) {
            return owner;
        }
        boolean isConstructor = member.startsWith("<");
        for (MethodInfo code : (isConstructor ? Descriptions.constructors(owner) : Descriptions.methods(owner)).all) {
            if (code.typeParameters != null && code.typeParameters[0].member.equals(member)) {
                return isConstructor ? new Constructor<>(code) : new Method(code);
            }
        }
        throw new AssertionError();
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public <T extends Annotation> T getAnnotation(Class<T> type) {
        return getDeclaredAnnotation(type);
    }

    @Override
    public Annotation[] getAnnotations() {
        return getDeclaredAnnotations();
    }

    @Override
    public Annotation[] getDeclaredAnnotations() {
        throw new UnsupportedOperationException("the annotations of a type variable are not described");
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Variable that && owner == that.owner && name.equals(that.name)
                && Objects.equals(member, that.member);
    }

    @Override
    public int hashCode() {
        return owner.hashCode() ^ name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
