package java.lang;

import java.io.Serializable;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import moonbean.internal.ArrayClasses;
import moonbean.internal.CallerSensitive;
import moonbean.internal.Core;
import moonbean.internal.OutOfLine;
import moonbean.internal.Raw;
import moonbean.internal.reflect.Annotations;
import moonbean.internal.reflect.Reflection;
import moonbean.internal.reflect.Types;

public final class Class<T> implements Serializable, GenericDeclaration, Type {
    private static final int ANNOTATION = 0x2000;

    /** The Lua core makes the instances. */
    private Class() {
    }

    static <T> Class<T> of(Object classTable) {
        return Core.classObject(classTable, Core.tableOf(Class.class));
    }

    public String getName() {
        return Core.className(Core.tableOf(this));
    }

    public String getSimpleName() {
        return isArray() ? getComponentType().getSimpleName() + "[]" : Core.simpleName(Core.tableOf(this));
    }

    @Override
    public String getTypeName() {
        return isArray() ? getComponentType().getTypeName() + "[]" : getName();
    }

    public String getCanonicalName() {
        if (isArray()) {
            String component = getComponentType().getCanonicalName();
            return component == null ? null : component + "[]";
        }
        String name = getName();
        if (isTopLevel()) {
            return name;
        }
        // JLS 13.1: the binary name of a local or anonymous class has digits after a dollar sign.
        for (char digit = '0'; digit <= '9'; digit++) {
            if (name.contains("$" + digit)) {
                return null;
            }
        }
        String simpleName = getSimpleName();
        return name.substring(0, name.length() - simpleName.length()).replace('$', '.') + simpleName;
    }

    public String getPackageName() {
        if (isArray()) {
            return getComponentType().getPackageName();
        }
        String name = getName();
        return isPrimitive() ? "java.lang" : name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }

    private boolean isTopLevel() {
        return ("." + getName()).endsWith("." + getSimpleName());
    }

    public boolean isAnonymousClass() {
        return getSimpleName().isEmpty();
    }

    public boolean isMemberClass() {
        return !isArray() && !isTopLevel() && getName().endsWith("$" + getSimpleName());
    }

    public boolean isLocalClass() {
        return !isArray() && !isTopLevel() && !isMemberClass() && !isAnonymousClass();
    }

    public boolean isArray() {
        return Core.componentOf(Core.tableOf(this)) != null;
    }

    public boolean isInterface() {
        return Core.isInterface(Core.tableOf(this));
    }

    public boolean isPrimitive() {
        return switch (getName()) {
            case "boolean", "byte", "short", "char", "int", "long", "float", "double", "void" -> true;
            default -> false;
        };
    }

    public boolean isEnum() {
        return Core.enumConstants(Core.tableOf(this)) != null;
    }

    public boolean isRecord() {
        return this != (Object) Record.class && Record.class.isAssignableFrom(this);
    }

    public Class<?> getComponentType() {
        Object component = Core.componentOf(Core.tableOf(this));
        return component == null ? null : of(component);
    }

    public Class<?> componentType() {
        return getComponentType();
    }

    public Class<?> arrayType() {
        return of(ArrayClasses.arrayOf(Core.tableOf(this)));
    }

    public T[] getEnumConstants() {
        T[] constants = Core.enumConstants(Core.tableOf(this));
        return constants == null ? null : constants.clone();
    }

    public boolean isInstance(Object value) {
        return Core.isInstance(value, Core.tableOf(this));
    }

    public boolean isAssignableFrom(Class<?> other) {
        return Core.isAssignable(Core.tableOf(other), Core.tableOf(this));
    }

    public T cast(Object value) {
        if (Raw.getmetatable(value) != Core.tableOf(this) && !isInstance(value)) {
            refuseUnlessNull(value);
        }
        return Raw.as(value);
    }

    @OutOfLine
    private void refuseUnlessNull(Object value) {
        if (value != null) {
            throw new ClassCastException("Cannot cast " + value.getClass().getName() + " to " + getName());
        }
    }

    public <U> Class<? extends U> asSubclass(Class<U> type) {
        if (!type.isAssignableFrom(this)) {
            throw new ClassCastException(toString());
        }
        return Raw.as(this);
    }

    @CallerSensitive
    public static Class<?> forName(String name) throws ClassNotFoundException {
        return forNameFrom(name, null);
    }

    static Class<?> forNameFrom(String name, Class<?> caller) throws ClassNotFoundException {
        return Reflection.forName(name, true, caller);
    }

    @CallerSensitive
    public static Class<?> forName(String name, boolean initializes, ClassLoader loader) throws ClassNotFoundException {
        return forNameFrom(name, initializes, loader, null);
    }

    static Class<?> forNameFrom(String name, boolean initializes, ClassLoader loader, Class<?> caller)
            throws ClassNotFoundException {
        return Reflection.forName(name, initializes, caller);
    }

    public ClassLoader getClassLoader() {
        String name = getPackageName();
        boolean isJdk = name.startsWith("java.") || name.startsWith("moonbean.internal") || name.equals("sun.misc");
        return isJdk ? null : ClassLoader.getSystemClassLoader();
    }

    public Package getPackage() {
        return isArray() || isPrimitive() ? null : Package.named(getPackageName());
    }

    public boolean isSynthetic() {
        return !isArray() && getName().contains("$$Lambda");
    }

    public int getModifiers() {
        return Reflection.header(this).modifiers;
    }

    public boolean isAnnotation() {
        return isInterface() && (getModifiers() & ANNOTATION) != 0;
    }

    public boolean isSealed() {
        return Reflection.header(this).permitted != null;
    }

    public Class<?>[] getPermittedSubclasses() {
        return isSealed() ? Reflection.header(this).permitted.clone() : null;
    }

    public Class<? super T> getSuperclass() {
        Type superclass = getGenericSuperclass();
        return superclass == null ? null : Raw.as(Types.erasure(superclass));
    }

    public Type getGenericSuperclass() {
        return Reflection.header(this).superclass;
    }

    public Class<?>[] getInterfaces() {
        return Types.erasures(Reflection.header(this).interfaces);
    }

    public Type[] getGenericInterfaces() {
        return Reflection.header(this).interfaces.clone();
    }

    @Override
    public TypeVariable<Class<T>>[] getTypeParameters() {
        return Raw.as(Reflection.header(this).typeParameters.clone());
    }

    public Class<?> getEnclosingClass() {
        return Reflection.header(this).enclosing;
    }

    public Class<?> getDeclaringClass() {
        return isMemberClass() ? getEnclosingClass() : null;
    }

    public Class<?>[] getDeclaredClasses() {
        Class<?>[] members = Reflection.header(this).memberClasses;
        return members == null ? new Class<?>[0] : members.clone();
    }

    @Override
    public <A extends Annotation> A getAnnotation(Class<A> type) {
        return Annotations.find(getAnnotations(), type);
    }

    @Override
    public Annotation[] getAnnotations() {
        return Reflection.annotations(this);
    }

    @Override
    public <A extends Annotation> A[] getAnnotationsByType(Class<A> type) {
        A[] own = getDeclaredAnnotationsByType(type);
        return own.length > 0 ? own : Annotations.findAll(getAnnotations(), type);
    }

    @Override
    public Annotation[] getDeclaredAnnotations() {
        return Annotations.copyOf(Reflection.header(this).annotations);
    }

    public Field[] getFields() {
        return Reflection.fields(this, null, true);
    }

    public Field getField(String name) throws NoSuchFieldException {
        return Reflection.field(this, name, true);
    }

    public Method[] getMethods() {
        return Reflection.methods(this, null, true);
    }

    public Method getMethod(String name, Class<?>... parameters) throws NoSuchMethodException {
        return Reflection.method(this, name, parameters, true);
    }

    public Constructor<?>[] getConstructors() {
        return Reflection.constructors(this, true);
    }

    public Constructor<T> getConstructor(Class<?>... parameters) throws NoSuchMethodException {
        return Reflection.constructor(this, parameters, true);
    }

    public Field[] getDeclaredFields() {
        return Reflection.fields(this, null, false);
    }

    public Field getDeclaredField(String name) throws NoSuchFieldException {
        return Reflection.field(this, name, false);
    }

    public Method[] getDeclaredMethods() {
        return Reflection.methods(this, null, false);
    }

    public Method getDeclaredMethod(String name, Class<?>... parameters) throws NoSuchMethodException {
        return Reflection.method(this, name, parameters, false);
    }

    public Constructor<?>[] getDeclaredConstructors() {
        return Reflection.constructors(this, false);
    }

    public Constructor<T> getDeclaredConstructor(Class<?>... parameters) throws NoSuchMethodException {
        return Reflection.constructor(this, parameters, false);
    }

    public RecordComponent[] getRecordComponents() {
        return isRecord() ? Reflection.components(this) : null;
    }

    @Deprecated
    @CallerSensitive
    public T newInstance() throws InstantiationException, IllegalAccessException {
        return newInstanceFrom(null);
    }

    T newInstanceFrom(Class<?> caller) throws InstantiationException, IllegalAccessException {
        return Reflection.<T, RuntimeException>newInstance(this, caller);
    }

    public boolean desiredAssertionStatus() {
        return true;
    }

    @Override
    public String toString() {
        return isPrimitive() ? getName() : (isInterface() ? "interface " : "class ") + getName();
    }
}
