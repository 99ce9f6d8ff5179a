package org.junit.moonbean;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.BaseStream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.params.provider.Arguments;

/** Turns what a source of arguments or a test factory gives into an iterator. */
final class Sources {
    private Sources() {
    }

    static Iterator<?> iterate(Object source) {
        if (source instanceof BaseStream<?, ?> stream) {
            return stream.iterator();
        } else if (source instanceof Iterable<?> iterable) {
            return iterable.iterator();
        } else if (source instanceof Iterator<?> iterator) {
            return iterator;
        }
        List<Object> items = new ArrayList<>();
        if (source instanceof DynamicNode) {
            items.add(source);
        } else if (source != null && source.getClass().isArray()) {
            for (int index = 0; index < Values.length(source); index++) {
                items.add(Values.element(source, index));
            }
        } else {
            String given = source == null ? "null" : source.getClass().getName();
            throw new IllegalStateException("Expected a stream, an iterable, an iterator or an array, not " + given);
        }
        return items.iterator();
    }

    /** The constants that match between {@code least} and {@code most} of the patterns. */
    static List<Object> matching(Enum<?>[] constants, int least, int most, String... patterns) {
        List<Object> chosen = new ArrayList<>();
        for (Enum<?> constant : constants) {
            int matches = 0;
            for (String pattern : patterns) {
                matches += constant.name().matches(pattern) ? 1 : 0;
            }
            if (matches >= least && matches <= most) {
                chosen.add(constant);
            }
        }
        return chosen;
    }

    /** An array of objects is spread over the parameters, unless it has several dimensions. */
    static Object[] argumentsOf(Object item) {
        if (item instanceof Arguments arguments) {
            return arguments.get();
        } else if (item instanceof Object[] array && !array.getClass().getComponentType().isArray()) {
            return array;
        }
        return new Object[] {item};
    }
}
