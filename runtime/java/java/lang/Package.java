package java.lang;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.HashMap;

public class Package implements AnnotatedElement {
    private static final HashMap<String, Package> known = new HashMap<>();

    private final String name;

    private Package(String name) {
        this.name = name;
    }

    static Package named(String name) {
        return known.computeIfAbsent(name, Package::new);
    }

    public String getName() {
        return name;
    }

    @Override
    public <A extends Annotation> A getAnnotation(Class<A> type) {
        return getDeclaredAnnotation(type);
    }

    @Override
    public Annotation[] getAnnotations() {
        return getDeclaredAnnotations();
    }

    @Override
    public Annotation[] getDeclaredAnnotations() {
        throw new UnsupportedOperationException("the annotations of a package are not described");
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return "package " + name;
    }
}
