package java.lang;

import moonbean.internal.CallerSensitive;
import moonbean.internal.reflect.Reflection;

/** Stands for the loader of all the classes outside the JDK. It loads nothing, and there can be no other. */
public abstract class ClassLoader {
    private static final ClassLoader SYSTEM = new Application();

    private static final class Application extends ClassLoader {
    }

    private ClassLoader() {
    }

    public static ClassLoader getSystemClassLoader() {
        return SYSTEM;
    }

    @CallerSensitive
    public Class<?> loadClass(String name) throws ClassNotFoundException {
        return loadClassFrom(name, null);
    }

    final Class<?> loadClassFrom(String name, Class<?> caller) throws ClassNotFoundException {
        return Reflection.forName(name, false, caller);
    }
}
