package moonbean.internal.reflect;

/** The classes that the code of one class can find by name. */
public final class NamedClasses {
    final Class<?>[] classes;
    /** The constant names that it looks up and that no class has. */
    final String[] missing;
    /** Initialises a class by its index. */
    Members.Invoker initializer;

    NamedClasses(Class<?>[] classes, String[] missing) {
        this.classes = classes;
        this.missing = missing;
    }
}
