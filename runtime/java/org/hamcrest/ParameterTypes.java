package org.hamcrest;

import java.lang.reflect.Method;

/** Finds the type that a user's matcher takes, from the method that it overrides. */
final class ParameterTypes {
    private ParameterTypes() {
    }

    static Class<?> firstOf(Object matcher, String name, int parameterCount) {
        for (Class<?> type = matcher.getClass(); type != Object.class; type = type.getSuperclass()) {
            for (Method method : type.getDeclaredMethods()) {
                if (method.getName().equals(name) && method.getParameterCount() == parameterCount) {
                    return method.getParameterTypes()[0];
                }
            }
        }
        return Object.class;
    }
}
