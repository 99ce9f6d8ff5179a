package org.junit.jupiter.params.provider;

import java.util.Objects;

@FunctionalInterface
public interface Arguments {
    Object[] get();

    static Arguments of(Object... arguments) {
        Objects.requireNonNull(arguments, "arguments");
        return () -> arguments;
    }

    static Arguments arguments(Object... arguments) {
        return of(arguments);
    }

    static ArgumentSet argumentSet(String name, Object... arguments) {
        return new ArgumentSet(name, arguments);
    }

    final class ArgumentSet implements Arguments {
        private final String name;
        private final Object[] arguments;

        private ArgumentSet(String name, Object[] arguments) {
            this.name = Objects.requireNonNull(name, "name");
            this.arguments = Objects.requireNonNull(arguments, "arguments");
        }

        public String getName() {
            return name;
        }

        @Override
        public Object[] get() {
            return arguments;
        }
    }
}
