package org.assertj.core.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Compares two objects field by field, at every depth. */
final class RecursiveComparison {
    final List<String> ignoredFields = new ArrayList<>();
    final List<Class<?>> ignoredTypes = new ArrayList<>();
    boolean ignoresOrder;
    boolean ignoresActualNulls;
    boolean ignoresExpectedNulls;
    boolean checksTypes;
    /** The pairs that are being compared, one after the other. A pair that comes round again adds nothing. */
    private final List<Object> enclosing = new ArrayList<>();
    /** A description of each difference. A field's path has its names with dots between them, and no indices. */
    List<String> differences(Object actual, Object expected, String path) {
        List<String> found = new ArrayList<>();
        if (actual == expected || isIgnored(actual, expected, path) || isBeingCompared(actual, expected)) {
            return found;
        }
        enclosing.add(actual);
        enclosing.add(expected);
        if (actual == null || expected == null || !compareParts(actual, expected, path, found)) {
            String subject = path.isEmpty() ? "Top level actual and expected objects" : "field/property '" + path + "'";
            found.add(subject + Representation.fill(" differ:\n- actual value   : %s\n- expected value : %s\n", actual,
                    expected));
        }
        enclosing.removeLast();
        enclosing.removeLast();
        return found;
    }

    private boolean isIgnored(Object actual, Object expected, String path) {
        return !path.isEmpty()
                && (ignoredFields.contains(path) || expected == null && ignoresExpectedNulls
                || (actual == null ? ignoresActualNulls : ignoredTypes.contains(actual.getClass())));
    }

    private boolean isBeingCompared(Object actual, Object expected) {
        for (int index = 0; index < enclosing.size(); index += 2) {
            if (enclosing.get(index) == actual && enclosing.get(index + 1) == expected) {
                return true;
            }
        }
        return false;
    }

    /** Adds the differences of the parts, and says false if the values differ as a whole. */
    private boolean compareParts(Object actual, Object expected, String path, List<String> found) {
        if (checksTypes && !actual.getClass().isInstance(expected)) {
            return false;
        }
        if (actual instanceof Optional<?> a && expected instanceof Optional<?> b) {
            found.addAll(differences(a.orElse(null), b.orElse(null), join(path, "value")));
            return true;
        }
        if (actual instanceof Map<?, ?> a) {
            return expected instanceof Map<?, ?> b && matchInAnyOrder(entriesOf(a), entriesOf(b), path);
        }
        if (isGroup(actual)) {
            return isGroup(expected) && compareElements(actual, expected, path, found);
        }
        if (Members.isOpaque(actual.getClass()) || Members.isOpaque(expected.getClass())) {
            return actual.equals(expected);
        }
        Map<String, Object> fields = Members.fieldsOf(actual);
        Map<String, Object> wanted = Members.fieldsOf(expected);
        fields.keySet().removeIf(name -> ignoredFields.contains(join(path, name)));
        if (!wanted.keySet().containsAll(fields.keySet())) {
            return false;
        }
        fields.forEach((name, value) -> found.addAll(differences(value, wanted.get(name), join(path, name))));
        return true;
    }

    private static String join(String path, String name) {
        return path.isEmpty() ? name : path + "." + name;
    }

    private static boolean isGroup(Object value) {
        return value instanceof Iterable || value.getClass().isArray();
    }

    private static List<Object> entriesOf(Map<?, ?> map) {
        List<Object> entries = new ArrayList<>();
        map.forEach((key, value) -> entries.add(new Object[] {key, value}));
        return entries;
    }

    private boolean compareElements(Object actual, Object expected, String path, List<String> found) {
        List<Object> elements = Representation.listOf(actual);
        List<Object> wanted = Representation.listOf(expected);
        if (ignoresOrder || actual instanceof Set) {
            return matchInAnyOrder(elements, wanted, path);
        }
        for (int index = 0; elements.size() == wanted.size() && index < elements.size(); index++) {
            found.addAll(differences(elements.get(index), wanted.get(index), path));
        }
        return elements.size() == wanted.size();
    }

    private boolean matchInAnyOrder(List<Object> elements, List<Object> wanted, String path) {
        for (Object element : elements) {
            int index = 0;
            while (index < wanted.size() && !differences(element, wanted.get(index), path).isEmpty()) {
                index++;
            }
            if (index == wanted.size()) {
                return false;
            }
            wanted.remove(index);
        }
        return wanted.isEmpty();
    }
}
