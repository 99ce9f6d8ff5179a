package org.junit.moonbean;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;

/** Gives a test all its arguments at once. */
final class Accessor implements ArgumentsAccessor {
    private final Invocation call;

    Accessor(Invocation call) {
        this.call = call;
    }

    @Override
    public Object get(int index) {
        return call.argument(index);
    }

    @Override
    public <T> T get(int index, Class<T> type) {
        return Conversions.toObject(call, index, type, parserOf(type));
    }

    /** The type is known only at run time, so a factory or constructor of its own cannot be found. */
    private static Conversions.Parser parserOf(Class<?> type) {
        return switch (type.getName()) {
            case "java.lang.Boolean" -> Conversions::parseBoolean;
            case "java.lang.Character" -> Conversions::parseCharacter;
            case "java.lang.Byte" -> Conversions::parseByte;
            case "java.lang.Short" -> Conversions::parseShort;
            case "java.lang.Integer" -> Conversions::parseInteger;
            case "java.lang.Long" -> Conversions::parseLong;
            case "java.lang.Float" -> Conversions::parseFloat;
            case "java.lang.Double" -> Conversions::parseDouble;
            default -> type.isEnum() ? text -> constantNamed(type, text) : null;
        };
    }

    private static Object constantNamed(Class<?> type, String name) {
        for (Object constant : type.getEnumConstants()) {
            if (((Enum<?>) constant).name().equals(name)) {
                return constant;
            }
        }
        throw new IllegalArgumentException("No enum constant " + type.getCanonicalName() + "." + name);
    }

    @Override
    public Character getCharacter(int index) {
        return get(index, Character.class);
    }

    @Override
    public Boolean getBoolean(int index) {
        return get(index, Boolean.class);
    }

    @Override
    public Byte getByte(int index) {
        return get(index, Byte.class);
    }

    @Override
    public Short getShort(int index) {
        return get(index, Short.class);
    }

    @Override
    public Integer getInteger(int index) {
        return get(index, Integer.class);
    }

    @Override
    public Long getLong(int index) {
        return get(index, Long.class);
    }

    @Override
    public Float getFloat(int index) {
        return get(index, Float.class);
    }

    @Override
    public Double getDouble(int index) {
        return get(index, Double.class);
    }

    @Override
    public String getString(int index) {
        return get(index, String.class);
    }

    @Override
    public int getInvocationIndex() {
        return call.number;
    }

    @Override
    public int size() {
        return call.arguments.length;
    }

    @Override
    public Object[] toArray() {
        Object[] values = new Object[size()];
        for (int index = 0; index < values.length; index++) {
            values[index] = get(index);
        }
        return values;
    }

    @Override
    public List<Object> toList() {
        return Collections.unmodifiableList(Arrays.asList(toArray()));
    }
}
