package java.lang;

import java.io.Serializable;
import java.lang.reflect.Type;
import moonbean.internal.ArrayClasses;
import moonbean.internal.Core;
import moonbean.internal.OutOfLine;
import moonbean.internal.Raw;

public final class Class<T> implements Serializable, Type {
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
        if (Raw.getmetatable(value) != Core.tableOf(this)) {
            checkCast(value);
        }
        return Raw.as(value);
    }

    @OutOfLine
    private void checkCast(Object value) {
        if (value != null && !isInstance(value)) {
            throw new ClassCastException("Cannot cast " + value.getClass().getName() + " to " + getName());
        }
    }

    public <U> Class<? extends U> asSubclass(Class<U> type) {
        if (!type.isAssignableFrom(this)) {
            throw new ClassCastException(toString());
        }
        return Raw.as(this);
    }

    public boolean desiredAssertionStatus() {
        return true;
    }

    @Override
    public String toString() {
        return isPrimitive() ? getName() : (isInterface() ? "interface " : "class ") + getName();
    }
}
