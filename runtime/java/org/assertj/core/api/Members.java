package org.assertj.core.api;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import moonbean.internal.Bytes;
import org.assertj.core.groups.Tuple;

/** Reads the user's objects by reflection. */
final class Members {
    private Members() {
    }

    /** The JDK's classes are not taken apart. */
    static boolean isOpaque(Class<?> type) {
        return type == null || type.getName().startsWith("java.") || Enum.class.isAssignableFrom(type);
    }

    /** The instance fields with their values, by name. */
    static Map<String, Object> fieldsOf(Object value) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (Class<?> type = value.getClass(); type != null
                && !type.getName().startsWith("java."); type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && !fields.containsKey(field.getName())) {
                    field.setAccessible(true);
                    try {
                        fields.put(field.getName(), field.get(value));
                    } catch (IllegalAccessException cause) {
                        throw new IllegalStateException(cause);
                    }
                }
            }
        }
        return fields;
    }

    /** Follows names with dots between them. Each is a key of a map, a property with a getter, or a field. */
    static Object read(Object value, String path) {
        int dot = path.indexOf('.');
        Object part = value == null ? null : readOne(value, dot < 0 ? path : path.substring(0, dot));
        return dot < 0 ? part : read(part, path.substring(dot + 1));
    }

    private static Object readOne(Object value, String name) {
        if (value instanceof Map<?, ?> map) {
            return map.get(name);
        }
        String property = name.isEmpty() ? "" : Bytes.upper(name.substring(0, 1)) + name.substring(1);
        for (Method method : value.getClass().getMethods()) {
            boolean isGetter = List.of("get" + property, "is" + property, name).contains(method.getName());
            if (isGetter && method.getParameterCount() == 0) {
                try {
                    method.setAccessible(true);
                    return method.invoke(value);
                } catch (ReflectiveOperationException cause) {
                    throw new IllegalStateException("Unable to obtain the value of the property '" + name + "'", cause);
                }
            }
        }
        Map<String, Object> fields = fieldsOf(value);
        if (!fields.containsKey(name)) {
            throw new IllegalArgumentException("Can't find any field or property with name '" + name + "' in "
                    + value.getClass().getName());
        }
        return fields.get(name);
    }

    static Tuple readAll(Object value, String[] paths) {
        Object[] parts = new Object[paths.length];
        Arrays.setAll(parts, index -> read(value, paths[index]));
        return new Tuple(parts);
    }
}
