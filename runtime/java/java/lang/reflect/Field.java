package java.lang.reflect;

import moonbean.internal.CallerSensitive;
import moonbean.internal.Raw;
import moonbean.internal.reflect.FieldInfo;
import moonbean.internal.reflect.Types;

public final class Field extends AccessibleObject implements Member {
    private static final int ENUM = 0x4000;

    Field(FieldInfo info) {
        super(info);
    }

    @Override
    public Class<?> getDeclaringClass() {
        return info.list.owner;
    }

    @Override
    public String getName() {
        return info.name;
    }

    @Override
    public int getModifiers() {
        return info.modifiers;
    }

    public boolean isEnumConstant() {
        return (info.modifiers & ENUM) != 0;
    }

    @Override
    public boolean isSynthetic() {
        return false;
    }

    public Class<?> getType() {
        return Types.erasure(info.type);
    }

    public Type getGenericType() {
        return info.type;
    }

    @CallerSensitive
    public Object get(Object object) throws IllegalArgumentException, IllegalAccessException {
        return getFrom(object, null);
    }

    Object getFrom(Object object, Class<?> caller) throws IllegalAccessException {
        checkUse(object, caller, "get");
        return Raw.<FieldInfo>as(info).get(object);
    }

    @CallerSensitive
    public void set(Object object, Object value) throws IllegalArgumentException, IllegalAccessException {
        setFrom(object, value, null);
    }

    void setFrom(Object object, Object value, Class<?> caller) throws IllegalAccessException {
        store(object, value, null, caller);
    }

    @CallerSensitive
    public boolean getBoolean(Object object) throws IllegalArgumentException, IllegalAccessException {
        return getBooleanFrom(object, null);
    }

    boolean getBooleanFrom(Object object, Class<?> caller) throws IllegalAccessException {
        return Widening.toBoolean(getPrimitive(object, boolean.class, caller));
    }

    @CallerSensitive
    public void setBoolean(Object object, boolean value) throws IllegalArgumentException, IllegalAccessException {
        setBooleanFrom(object, value, null);
    }

    void setBooleanFrom(Object object, boolean value, Class<?> caller) throws IllegalAccessException {
        store(object, value, boolean.class, caller);
    }

    @CallerSensitive
    public byte getByte(Object object) throws IllegalArgumentException, IllegalAccessException {
        return getByteFrom(object, null);
    }

    byte getByteFrom(Object object, Class<?> caller) throws IllegalAccessException {
        return Widening.toByte(getPrimitive(object, byte.class, caller));
    }

    @CallerSensitive
    public void setByte(Object object, byte value) throws IllegalArgumentException, IllegalAccessException {
        setByteFrom(object, value, null);
    }

    void setByteFrom(Object object, byte value, Class<?> caller) throws IllegalAccessException {
        store(object, value, byte.class, caller);
    }

    @CallerSensitive
    public char getChar(Object object) throws IllegalArgumentException, IllegalAccessException {
        return getCharFrom(object, null);
    }

    char getCharFrom(Object object, Class<?> caller) throws IllegalAccessException {
        return Widening.toChar(getPrimitive(object, char.class, caller));
    }

    @CallerSensitive
    public void setChar(Object object, char value) throws IllegalArgumentException, IllegalAccessException {
        setCharFrom(object, value, null);
    }

    void setCharFrom(Object object, char value, Class<?> caller) throws IllegalAccessException {
        store(object, value, char.class, caller);
    }

    @CallerSensitive
    public short getShort(Object object) throws IllegalArgumentException, IllegalAccessException {
        return getShortFrom(object, null);
    }

    short getShortFrom(Object object, Class<?> caller) throws IllegalAccessException {
        return Widening.toShort(getPrimitive(object, short.class, caller));
    }

    @CallerSensitive
    public void setShort(Object object, short value) throws IllegalArgumentException, IllegalAccessException {
        setShortFrom(object, value, null);
    }

    void setShortFrom(Object object, short value, Class<?> caller) throws IllegalAccessException {
        store(object, value, short.class, caller);
    }

    @CallerSensitive
    public int getInt(Object object) throws IllegalArgumentException, IllegalAccessException {
        return getIntFrom(object, null);
    }

    int getIntFrom(Object object, Class<?> caller) throws IllegalAccessException {
        return Widening.toInt(getPrimitive(object, int.class, caller));
    }

    @CallerSensitive
    public void setInt(Object object, int value) throws IllegalArgumentException, IllegalAccessException {
        setIntFrom(object, value, null);
    }

    void setIntFrom(Object object, int value, Class<?> caller) throws IllegalAccessException {
        store(object, value, int.class, caller);
    }

    @CallerSensitive
    public long getLong(Object object) throws IllegalArgumentException, IllegalAccessException {
        return getLongFrom(object, null);
    }

    long getLongFrom(Object object, Class<?> caller) throws IllegalAccessException {
        return Widening.toLong(getPrimitive(object, long.class, caller));
    }

    @CallerSensitive
    public void setLong(Object object, long value) throws IllegalArgumentException, IllegalAccessException {
        setLongFrom(object, value, null);
    }

    void setLongFrom(Object object, long value, Class<?> caller) throws IllegalAccessException {
        store(object, value, long.class, caller);
    }

    @CallerSensitive
    public float getFloat(Object object) throws IllegalArgumentException, IllegalAccessException {
        return getFloatFrom(object, null);
    }

    float getFloatFrom(Object object, Class<?> caller) throws IllegalAccessException {
        return Widening.toFloat(getPrimitive(object, float.class, caller));
    }

    @CallerSensitive
    public void setFloat(Object object, float value) throws IllegalArgumentException, IllegalAccessException {
        setFloatFrom(object, value, null);
    }

    void setFloatFrom(Object object, float value, Class<?> caller) throws IllegalAccessException {
        store(object, value, float.class, caller);
    }

    @CallerSensitive
    public double getDouble(Object object) throws IllegalArgumentException, IllegalAccessException {
        return getDoubleFrom(object, null);
    }

    double getDoubleFrom(Object object, Class<?> caller) throws IllegalAccessException {
        return Widening.toDouble(getPrimitive(object, double.class, caller));
    }

    @CallerSensitive
    public void setDouble(Object object, double value) throws IllegalArgumentException, IllegalAccessException {
        setDoubleFrom(object, value, null);
    }

    void setDoubleFrom(Object object, double value, Class<?> caller) throws IllegalAccessException {
        store(object, value, double.class, caller);
    }

    private void checkUse(Object object, Class<?> caller, String verb) throws IllegalAccessException {
        checkAccess(caller);
        if (!Modifier.isStatic(info.modifiers) && !getDeclaringClass().isInstance(object)) {
            throw new IllegalArgumentException(refusal(verb, object.getClass().getName()));
        }
    }

    private Object getPrimitive(Object object, Class<?> wanted, Class<?> caller) throws IllegalAccessException {
        Object value = getFrom(object, caller);
        if (!getType().isPrimitive() || !Widening.fits(value, wanted)) {
            throw new IllegalArgumentException("Attempt to get " + getType().getName() + " field \"" + qualifiedName()
                    + "\" with illegal data type conversion to " + wanted);
        }
        return value;
    }

    /** {@code primitive} is the type of the value, where it was given as a primitive. */
    private void store(Object object, Object value, Class<?> primitive, Class<?> caller) throws IllegalAccessException {
        checkUse(object, caller, "set");
        boolean isFixed = Modifier.isFinal(info.modifiers)
                && (!isAccessible() || Modifier.isStatic(info.modifiers) || getDeclaringClass().isRecord());
        if (isFixed || !Widening.fits(value, getType()) || primitive != null && !getType().isPrimitive()) {
            String given = primitive != null ? "(" + primitive + ")" + value
                    : value == null ? "null value" : value.getClass().getName();
            if (isFixed) {
                throw new IllegalAccessException(refusal("set", given));
            }
            throw new IllegalArgumentException(refusal("set", given));
        }
        Raw.<FieldInfo>as(info).set(object, Widening.convert(value, getType()));
    }

    private String refusal(String verb, String other) {
        String words = Modifier.toString(info.modifiers & (Modifier.STATIC | Modifier.FINAL));
        return "Can not " + verb + " " + (words.isEmpty() ? "" : words + " ") + getType().getName() + " field "
                + qualifiedName() + (verb.equals("get") ? " on " : " to ") + other;
    }

    private String qualifiedName() {
        return getDeclaringClass().getName() + "." + getName();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Field that && info == that.info;
    }

    @Override
    public int hashCode() {
        return getDeclaringClass().getName().hashCode() ^ getName().hashCode();
    }

    @Override
    public String toString() {
        return describe(getType());
    }

    public String toGenericString() {
        return describe(getGenericType());
    }

    private String describe(Type type) {
        String words = Modifier.toString(info.modifiers);
        return (words.isEmpty() ? "" : words + " ") + type.getTypeName() + " " + qualifiedName();
    }
}
