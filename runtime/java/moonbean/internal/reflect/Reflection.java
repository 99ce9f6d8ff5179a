package moonbean.internal.reflect;

import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Objects;
import moonbean.internal.OutOfLine;

/**
 * Answers the questions of {@code Class} from the descriptions. Where one is missing it throws an error, which a
 * library is unlikely to catch. This package may use what is package-private in {@code java.lang.reflect}.
 */
public final class Reflection {
    /** The name under which a partial list of constructors has the one without parameters. */
    private static final String NO_PARAMETERS = "()";
    private static final String HINT = "; add it to \"reflect\" in moonbean.json";

    private Reflection() {
    }

    public static Header header(Class<?> type) {
        Header header = Descriptions.header(type);
        if (header != null) {
            return header;
        } else if (!isBuiltIn(type)) {
            throw undescribed("the declaration", type);
        }
        int access = type.isArray() ? header(type.getComponentType()).modifiers & 7 : Modifier.PUBLIC;
        Type[] interfaces = type.isArray() ? new Type[] {Cloneable.class, java.io.Serializable.class} : new Type[0];
        Type superclass = type.isArray() ? Object.class : null;
        return new Header(access | Modifier.ABSTRACT | Modifier.FINAL, superclass, interfaces, new Variable[0]);
    }

    /** Whether it is a type with no declaration, and so with no members. */
    private static boolean isBuiltIn(Class<?> type) {
        return type.isArray() || type.isPrimitive();
    }

    @OutOfLine
    private static LinkageError undescribed(String part, Class<?> type) {
        return new LinkageError("reflection has no description of " + part + " of " + type.getName() + HINT);
    }

    /** The members that a class declares with that name, or with any if it is null. */
    private static <M extends MemberInfo> ArrayList<M> declared(Class<?> type, Members<M> list, String kind,
            String name,
            boolean isPublic) {
        ArrayList<M> found = new ArrayList<>();
        if (isBuiltIn(type)) {
            return found;
        } else if (list == null || list.names != null && !contains(list.names, name)) {
            throw undescribed("the " + kind, type);
        }
        for (M member : list.all) {
            boolean isNamed = name == null || name.equals(member.name) || name.equals(NO_PARAMETERS);
            if (isNamed && (!isPublic || Modifier.isPublic(member.modifiers))) {
                found.add(member);
            }
        }
        if (list.isPublicOnly && !isPublic && (name == null || found.isEmpty() && !name.equals(NO_PARAMETERS))) {
            throw new LinkageError("reflection sees only the public " + kind + " of " + type.getName());
        }
        return found;
    }

    private static boolean contains(String[] names, String name) {
        for (String one : names) {
            if (one.equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** The class, then for the public members all its supertypes. Each comes before those that it hides. */
    private static ArrayList<Class<?>> searched(Class<?> type, boolean isPublic, boolean forFields,
            ArrayList<Class<?>> found) {
        if (type == null || found.contains(type)) {
            return found;
        }
        found.add(type);
        if (isPublic && !type.isArray()) {
            if (!forFields) {
                searched(type.getSuperclass(), true, false, found);
            }
            for (Class<?> implemented : type.getInterfaces()) {
                searched(implemented, true, forFields, found);
            }
            searched(type.getSuperclass(), true, forFields, found);
        }
        return found;
    }

    public static Field[] fields(Class<?> type, String name, boolean isPublic) {
        ArrayList<Field> found = new ArrayList<>();
        for (Class<?> owner : searched(type, isPublic, true, new ArrayList<>())) {
            for (FieldInfo field : declared(owner, Descriptions.fields(owner), "fields", name, isPublic)) {
                found.add(new Field(field));
            }
        }
        return found.toArray(new Field[0]);
    }

    public static Field field(Class<?> type, String name, boolean isPublic) throws NoSuchFieldException {
        Field[] found = fields(type, Objects.requireNonNull(name), isPublic);
        if (found.length == 0) {
            throw new NoSuchFieldException(name);
        }
        return found[0];
    }

    public static Method[] methods(Class<?> type, String name, boolean isPublic) {
        ArrayList<Method> found = new ArrayList<>();
        Class<?> start = isPublic && type.isArray() ? Object.class : type;
        for (Class<?> owner : searched(start, isPublic, false, new ArrayList<>())) {
            for (MethodInfo method : declared(owner, Descriptions.methods(owner), "methods", name, isPublic)) {
                if (owner == type || !owner.isInterface() || !Modifier.isStatic(method.modifiers)) {
                    addUnlessOverridden(found, method);
                }
            }
        }
        return found.toArray(new Method[0]);
    }

    /** As on the JVM, only a method with the same erased parameter and result types counts as overriding. */
    private static void addUnlessOverridden(ArrayList<Method> found, MethodInfo method) {
        Class<?> owner = method.list.owner;
        for (int i = found.size() - 1; i >= 0; i--) {
            Method other = found.get(i);
            if (other.getName().equals(method.name) && other.getReturnType() == Types.erasure(method.type)
                    && takes(method, other.getParameterTypes())) {
                Class<?> earlier = other.getDeclaringClass();
                if (!earlier.isInterface() || owner.isAssignableFrom(earlier)) {
                    return;
                } else if (earlier.isAssignableFrom(owner)) {
                    found.remove(i);
                }
            }
        }
        found.add(new Method(method));
    }

    private static boolean takes(MethodInfo method, Class<?>[] parameters) {
        int count = parameters == null ? 0 : parameters.length;
        for (int i = 0; i < count && count == method.parameters.length; i++) {
            if (Types.erasure(method.parameters[i]) != parameters[i]) {
                return false;
            }
        }
        return count == method.parameters.length;
    }

    public static Method method(Class<?> type, String name, Class<?>[] parameters, boolean isPublic)
            throws NoSuchMethodException {
        for (Method method : methods(type, Objects.requireNonNull(name), isPublic)) {
            if (takes(method.code(), parameters)) {
                return method;
            }
        }
        throw noSuchMethod(type, name, parameters);
    }

    private static NoSuchMethodException noSuchMethod(Class<?> type, String name, Class<?>[] parameters) {
        String names = "";
        for (int i = 0; parameters != null && i < parameters.length; i++) {
            names += (i == 0 ? "" : ",") + (parameters[i] == null ? "null" : parameters[i].getName());
        }
        return new NoSuchMethodException(type.getName() + "." + name + "(" + names + ")");
    }

    public static Constructor<?>[] constructors(Class<?> type, boolean isPublic) {
        ArrayList<Constructor<?>> found = new ArrayList<>();
        for (MethodInfo constructor : declared(type, Descriptions.constructors(type), "constructors", null, isPublic)) {
            found.add(new Constructor<>(constructor));
        }
        return found.toArray(new Constructor<?>[0]);
    }

    public static <T> Constructor<T> constructor(Class<T> type, Class<?>[] parameters, boolean isPublic)
            throws NoSuchMethodException {
        Members<MethodInfo> list = Descriptions.constructors(type);
        String name = parameters == null || parameters.length == 0 ? NO_PARAMETERS : null;
        boolean isPublicOnly = isPublic || list != null && list.isPublicOnly;
        for (MethodInfo constructor : declared(type, list, "constructors", name, isPublicOnly)) {
            if (takes(constructor, parameters)) {
                return new Constructor<>(constructor);
            }
        }
        throw noSuchMethod(type, "<init>", parameters);
    }

    /** What the deprecated {@code Class.newInstance} does, which throws a constructor's exception as it is. */
    public static <T, E extends Throwable> T newInstance(Class<T> type, Class<?> caller)
            throws InstantiationException, IllegalAccessException, E {
        try {
            return constructor(type, null, false).newInstanceFrom(null, caller);
        } catch (NoSuchMethodException missing) {
            throw (InstantiationException) new InstantiationException(type.getName()).initCause(missing);
        } catch (InvocationTargetException failed) {
            throw (E) failed.getCause();
        }
    }

    /** An instance on which no constructor has run. */
    public static Object allocate(Class<?> type) throws InstantiationException {
        if (Modifier.isAbstract(type.getModifiers())) {
            throw new InstantiationException(type.getName());
        }
        Members<MethodInfo> list = Descriptions.constructors(type);
        if (list == null || list.allocator == null) {
            throw undescribed("the constructors", type);
        }
        return list.allocator.invoke(null, 0, null);
    }

    public static RecordComponent[] components(Class<?> type) {
        ArrayList<RecordComponent> found = new ArrayList<>();
        for (FieldInfo field : declared(type, Descriptions.fields(type), "fields", null, false)) {
            if (!Modifier.isStatic(field.modifiers)) {
                found.add(new RecordComponent(field));
            }
        }
        return found.toArray(new RecordComponent[0]);
    }

    /** The annotations of a class, after those that it inherits. */
    public static Annotation[] annotations(Class<?> type) {
        ArrayList<Annotation> found = new ArrayList<>();
        Class<?> superclass = type.isArray() ? null : type.getSuperclass();
        for (Annotation above : superclass == null ? new Annotation[0] : annotations(superclass)) {
            if (((AnnotationValue) above).isInherited) {
                found.add(above);
            }
        }
        for (Annotation own : type.getDeclaredAnnotations()) {
            Annotation replaced = Annotations.find(found.toArray(new Annotation[0]), own.annotationType());
            if (replaced == null) {
                found.add(own);
            } else {
                found.set(found.indexOf(replaced), own);
            }
        }
        return found.toArray(new Annotation[0]);
    }

    public static Class<?> forName(String name, boolean initializes, Class<?> caller) throws ClassNotFoundException {
        if (name.startsWith("[")) {
            String rest = name.substring(1);
            int primitive = rest.length() == 1 ? "ZBSCIJFD".indexOf(rest) : -1;
            if (primitive >= 0) {
                return new Class<?>[] {boolean[].class, byte[].class, short[].class, char[].class, int[].class,
                    long[].class, float[].class, double[].class}[primitive];
            } else if (rest.startsWith("[") || rest.startsWith("L") && rest.endsWith(";")) {
                return forName(rest.startsWith("[") ? rest : rest.substring(1, rest.length() - 1), false,
                        caller).arrayType();
            }
            throw new ClassNotFoundException(name);
        }
        NamedClasses known = caller == null ? null : Descriptions.named(caller);
        for (int i = 0; known != null && i < known.classes.length; i++) {
            if (known.classes[i].getName().equals(name)) {
                if (initializes) {
                    known.initializer.invoke(null, i, null);
                }
                return known.classes[i];
            }
        }
        boolean isSure = known != null && contains(known.missing, name);
        throw new ClassNotFoundException(isSure ? name : name + " is not known to reflection" + HINT);
    }
}
