package moonbean.internal.reflect;

import java.lang.annotation.Annotation;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import moonbean.internal.OutOfLine;

/** A type variable. Its bounds may mention it, so only the one in the list of type parameters holds them. */
public final class Variable extends Generic implements TypeVariable<GenericDeclaration> {
    public final String name;
    /** The class that declares it, or whose member does. */
    public final Class<?> owner;
    /** The method or constructor that declares it, or null. */
    private MethodInfo method;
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
            if (declared instanceof Variable own && own.name.equals(name) && own.bounds != null) {
                return own.bounds.clone();
            }
        }
        return new Type[] {erasure};
    }

    @Override
    public GenericDeclaration getGenericDeclaration() {
        return (GenericDeclaration) (Object) owner;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public <T extends Annotation> T getAnnotation(Class<T> type) {
        return Annotations.find(getAnnotations(), type);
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
        return other instanceof Variable that && owner == that.owner && method == that.method && name.equals(that.name);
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
