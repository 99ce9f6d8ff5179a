package org.assertj.core.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.MapEntry;
import org.assertj.core.groups.Tuple;
import org.junit.moonbean.Report;
import org.junit.moonbean.Values;

/** Values as AssertJ's messages show them. */
final class Representation {
    private static final int LONGEST_LINE = 80;
    private static final int MOST_ELEMENTS = 1_000;

    /** Text that a message takes as it is. */
    record Verbatim(String text) {
        @Override
        public String toString() {
            return text;
        }
    }

    private Representation() {
    }

    /** Puts the values in the places of {@code %s}. */
    static String fill(String template, Object... values) {
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (int index = 0, at = template.indexOf("%s"); at >= 0; at = template.indexOf("%s", from)) {
            text.append(template, from, at).append(of(values[index++]));
            from = at + 2;
        }
        return text.append(template.substring(from)).toString();
    }

    static String of(Object value) {
        return of(value, new ArrayList<>());
    }

    private static String of(Object value, List<Object> enclosing) {
        return switch (value) {
            case null -> "null";
            case String text -> "\"" + text + "\"";
            case Character unit -> "'" + unit + "'";
            case Long number -> number + "L";
            case Float number -> number + "f";
            case Class<?> type -> type.getCanonicalName() == null ? type.getName() : type.getCanonicalName();
            case Tuple tuple -> "(" + String.join(", ", each(tuple, tuple.toList(), enclosing)) + ")";
            case MapEntry<?, ?> entry -> fill("MapEntry[key=%s, value=%s]", entry.key, entry.value);
            case Map<?, ?> map -> ofMap(map, enclosing);
            case Collection<?> elements -> ofGroup(value, elements, enclosing);
            default -> value.getClass().isArray() ? ofGroup(value, listOf(value), enclosing) : Values.plainText(value);
        };
    }

    /** The elements of an array or an {@link Iterable}. */
    static List<Object> listOf(Object group) {
        List<Object> list = new ArrayList<>();
        if (group instanceof Iterable<?> elements) {
            for (Object element : elements) {
                list.add(element);
            }
        } else {
            for (int index = 0; index < Values.length(group); index++) {
                list.add(Values.element(group, index));
            }
        }
        return list;
    }

    private static List<String> each(Object group, Iterable<?> elements, List<Object> enclosing) {
        List<String> texts = new ArrayList<>();
        enclosing.add(group);
        for (Object element : elements) {
            if (texts.size() == MOST_ELEMENTS) {
                texts.add("...");
                break;
            }
            boolean isCycle = false;
            for (Object outer : enclosing) {
                isCycle |= outer == element;
            }
            texts.add(isCycle ? "(this Collection)" : of(element, enclosing));
        }
        enclosing.removeLast();
        return texts;
    }

    private static String ofGroup(Object group, Iterable<?> elements, List<Object> enclosing) {
        List<String> texts = each(group, elements, enclosing);
        String line = "[" + String.join(", ", texts) + "]";
        return line.length() < LONGEST_LINE ? line : "[" + String.join(",\n    ", texts) + "]";
    }

    /** The keys are sorted if they can be compared. */
    @SuppressWarnings("unchecked")
    private static String ofMap(Map<?, ?> map, List<Object> enclosing) {
        List<Object> keys = listOf(map.keySet());
        boolean isSortable = true;
        for (Object key : keys) {
            isSortable = isSortable && key instanceof Comparable && key.getClass() == keys.get(0).getClass();
        }
        if (isSortable) {
            keys.sort((a, b) -> ((Comparable<Object>) a).compareTo(b));
        }
        List<String> texts = each(map, keys, enclosing);
        for (int index = 0; index < keys.size() && index < MOST_ELEMENTS; index++) {
            List<Object> value = Collections.singletonList(map.get(keys.get(index)));
            texts.set(index, texts.get(index) + "=" + each(map, value, enclosing).get(0));
        }
        return "{" + String.join(", ", texts) + "}";
    }

    static String traceOf(Throwable thrown) {
        return Report.describe(thrown);
    }
}
