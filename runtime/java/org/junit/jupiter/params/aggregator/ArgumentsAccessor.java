package org.junit.jupiter.params.aggregator;

import java.util.List;

public interface ArgumentsAccessor {
    Object get(int index);

    Character getCharacter(int index);

    Boolean getBoolean(int index);

    Byte getByte(int index);

    Short getShort(int index);

    Integer getInteger(int index);

    Long getLong(int index);

    Float getFloat(int index);

    Double getDouble(int index);

    String getString(int index);

    <T> T get(int index, Class<T> type);

    int getInvocationIndex();

    int size();

    Object[] toArray();

    List<Object> toList();
}
