package moonbean.internal.data;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.TreeSet;
import lua.data.DataException;
import moonbean.internal.OutOfLine;
import moonbean.internal.Raw;

/**
 * Builds a value of a declared type from data: a node, a string, a numeral, a Boolean or null, and from Lua also an
 * Integer or a Double. The declared type alone decides which classes may be made.
 */
class Decoder {
    /** 2^53, from which a double may stand for more than one integer. */
    static final double INEXACT = 9007199254740992.0;

    final Path path = new Path();

    final Object decode(Object data, Class<?> type) {
        DataType declared = DataType.of(Objects.requireNonNull(type, "type"));
        try {
            return decode(data, declared, null);
        } catch (RuntimeException thrown) {
            throw path.explain(thrown);
        }
    }

    /** Brings one value into the form above, where a value of that type is expected. */
    Object open(Object data, DataType type) {
        return data;
    }

    private Object decodeAt(Object holder, Object step, Object data, DataType type, Object initial) {
        path.enter(holder, step);
        Object value = decode(data, type, initial);
        path.leave();
        return value;
    }

    /** {@code initial} is the collection or map that the field holds so far, if any. */
    private Object decode(Object given, DataType type, Object initial) {
        if (type.kind == DataType.OPTIONAL) {
            return Optional.ofNullable(decode(given, type.argument(0), null));
        }
        Object data = open(given, type);
        if (data == null && !type.isPrimitive) {
            return null;
        }
        return switch (type.kind) {
            case DataType.INT -> data instanceof Integer ? data : (Object) (int) integer(data, type, Integer.MAX_VALUE);
            case DataType.DOUBLE -> real(data, type);
            case DataType.STRING -> string(data, "a string");
            case DataType.BOOLEAN -> expect(data instanceof Boolean, data, "true or false");
            case DataType.FLOAT -> (float) real(data, type);
            case DataType.LONG -> integer(data, type, Long.MAX_VALUE);
            case DataType.SHORT -> (short) integer(data, type, Short.MAX_VALUE);
            case DataType.BYTE -> (byte) integer(data, type, Byte.MAX_VALUE);
            case DataType.CHAR -> character(data);
            case DataType.TEXT -> create(type,
                    data instanceof Numeral number ? number.text() : string(data, "a string"));
            case DataType.ENUM -> data instanceof Node ? object(given, data, type) : constant(data, type);
            case DataType.ARRAY -> array(given, list(data), type.argument(0));
            case DataType.COLLECTION -> fill(collectionFor(type, initial), given, list(data), type.argument(0));
            case DataType.MAP -> fill(mapFor(type, initial), given, data, type);
            case DataType.OBJECT -> object(given, data, type);
            default -> plain(given, data, type);
        };
    }

    private Object expect(boolean fits, Object data, String expected) {
        if (!fits) {
            throw mismatch(data, expected);
        }
        return data;
    }

    @OutOfLine
    private DataException mismatch(Object data, String expected) {
        String found = switch (data) {
            case null -> "null";
            case Node node -> node.keys == null ? "a list" : "an object";
            case Numeral number -> number.text();
            case String text -> JsonOutput.quote(text.length() > 40 ? text.substring(0, 40) + "..." : text);
            default -> data.toString();
        };
        return path.fault("expected " + expected + ", but found " + found);
    }

    /** A number may also be in a string, as a map's key and a large long in a table are. */
    private static Numeral numeral(Object data) {
        return data instanceof String text ? Numeral.of(text) : data instanceof Numeral number ? number : null;
    }

    private long integer(Object data, DataType type, long largest) {
        Numeral number = numeral(data);
        if (number != null && number.isInteger() && fitsLong(number.text())) {
            long exact = Long.parseLong(number.text());
            if (exact <= largest && exact >= -largest - 1) {
                return exact;
            }
        } else if (number != null || data instanceof Number) {
            double real = number != null ? Double.parseDouble(number.text()) : ((Number) data).doubleValue();
            if (real % 1 == 0 && real <= largest && real >= -largest - 1) {
                if (Math.abs(real) < INEXACT) {
                    return (long) real;
                }
                expect(number != null && number.isInteger(), data, "the exact digits of so large a long");
            }
        }
        throw mismatch(data, "a whole number that fits " + nameOf(type));
    }

    private static boolean fitsLong(String digits) {
        String limit = digits.startsWith("-") ? "-9223372036854775808" : "9223372036854775807";
        return digits.length() < limit.length() || digits.length() == limit.length() && digits.compareTo(limit) <= 0;
    }

    private static String nameOf(DataType type) {
        return (type.kind == DataType.INT ? "an " : "a ") + type.raw.getSimpleName();
    }

    private double real(Object data, DataType type) {
        if (data instanceof String text
                && (text.equals("NaN") || text.equals("Infinity") || text.equals("-Infinity"))) {
            return Double.parseDouble(text);
        }
        Numeral number = numeral(data);
        expect(number != null || data instanceof Number, data, "a number");
        double given = number == null ? ((Number) data).doubleValue() : 0;
        double value;
        if (type.kind == DataType.FLOAT) {
            value = number == null ? (float) given : Float.parseFloat(number.text());
        } else {
            value = number == null ? given : Double.parseDouble(number.text());
        }
        if (Double.isInfinite(value) && value != given) {
            throw mismatch(data, "a number that fits " + nameOf(type));
        }
        return value;
    }

    String string(Object data, String expected) {
        return (String) expect(data instanceof String, data, expected);
    }

    private char character(Object data) {
        String text = string(data, "one char");
        if (text.length() != 1) {
            throw path.fault("expected one char, but " + JsonOutput.quote(text) + " has " + text.length());
        }
        return text.charAt(0);
    }

    private Object constant(Object data, DataType type) {
        String name = string(data, "the name of a constant");
        Object constant = type.constantNamed(name);
        if (constant == null) {
            throw path.fault(type.raw.getSimpleName() + " has no constant " + JsonOutput.quote(name));
        }
        return constant;
    }

    private Node list(Object data) {
        return (Node) expect(data instanceof Node node && node.keys == null, data, "a list");
    }

    private Object create(DataType type, Object... arguments) {
        if (type.problem() != null) {
            throw path.fault(type.problem());
        } else if (type.saving.creator == null) {
            throw path.fault("\"" + Encoder.TAG + "\" must say which kind of " + type.raw.getSimpleName() + " this is");
        }
        return type.saving.creator.invoke(null, 0, arguments);
    }

    private Object array(Object holder, Node node, DataType component) {
        Object array = Array.newInstance(component.raw, node.values.size());
        // The elements of an int[] are Integers as they stand, and those of most arrays need no box.
        boolean needsBox = component.isPrimitive && component.kind != DataType.INT;
        for (int i = 0; i < node.values.size(); i++) {
            Object element = decodeAt(holder, i, node.values.get(i), component, null);
            if (needsBox) {
                Array.set(array, i, element);
            } else {
                Raw.<Object[]>as(array)[i] = element;
            }
        }
        return array;
    }

    /** A comparator cannot be saved, so a sorted collection takes that of the field's initial value. */
    private Collection<Object> collectionFor(DataType type, Object initial) {
        Object sorted = initial instanceof TreeSet<?> set ? set.clone() : initial instanceof PriorityQueue ? initial
                : null;
        Collection<Object> made = Raw.as(sorted != null ? sorted : create(type, type.argument(0).raw));
        made.clear();
        return made;
    }

    private Map<Object, Object> mapFor(DataType type, Object initial) {
        Map<Object, Object> made = Raw.as(initial instanceof TreeMap<?,
                ?> map ? map.clone() : create(type, type.argument(0).raw));
        made.clear();
        return made;
    }

    private Object fill(Collection<Object> collection, Object holder, Node node, DataType type) {
        for (int i = 0; i < node.values.size(); i++) {
            path.enter(holder, i);
            collection.add(decode(node.values.get(i), type, null));
            path.leave();
        }
        return collection;
    }

    private Object fill(Map<Object, Object> map, Object holder, Object data, DataType type) {
        Node node = (Node) expect(data instanceof Node, data, "an object or a list of pairs");
        DataType keyType = type.argument(0);
        boolean isNumbered = keyType.kind == DataType.INT
                || keyType.kind >= DataType.LONG && keyType.kind <= DataType.BYTE;
        boolean isIndexed = node.isSequence && isNumbered && !type.isInsertionOrdered();
        for (int i = 0; i < node.values.size(); i++) {
            Object key;
            Object value;
            if (node.keys != null || isIndexed) {
                String name = isIndexed ? "" + (i + 1) : node.keys.get(i).toString();
                boolean isFlag = keyType.kind == DataType.BOOLEAN && (name.equals("true") || name.equals("false"));
                path.enterKey(holder, name);
                key = decode(isFlag ? (Object) name.equals("true") : name, keyType, null);
                value = decode(node.values.get(i), type.argument(1), null);
            } else {
                path.enter(holder, i);
                Object pair = open(node.values.get(i), type);
                expect(pair instanceof Node two && two.keys == null && two.values.size() == 2, pair,
                        "a key and a value");
                key = decodeAt(null, 0, ((Node) pair).values.get(0), keyType, null);
                value = decodeAt(null, 1, ((Node) pair).values.get(1), type.argument(1), null);
            }
            map.put(key, value);
            if (map.size() <= i) {
                throw path.fault("the map has this key twice");
            }
            path.leave();
        }
        return map;
    }

    private Object object(Object holder, Object data, DataType declared) {
        // An empty Lua table is an object as well as a list.
        expect(data instanceof Node one && (one.keys != null || one.isSequence && one.values.isEmpty()), data,
                "an object");
        Node node = (Node) data;
        DataType type = taggedType(node, declared);
        if (type.kind == DataType.ENUM) {
            path.enter(holder, Encoder.CONSTANT);
            Object constant = constant(node.get(Encoder.CONSTANT), type);
            path.leave();
            return constant;
        }
        boolean isRecord = type.raw.isRecord();
        // Creating a record that cannot be saved reports that, before any component is read.
        Object made = isRecord && type.problem() == null ? null : create(type);
        ArrayList<DataType.Slot> slots = type.slots();
        Object[] components = new Object[slots.size()];
        for (int i = 0; i < components.length; i++) {
            DataType.Slot slot = slots.get(i);
            int index = indexOf(slot, node);
            if (index < 0) {
                components[i] = isRecord ? zeroOf(slot.type()) : null;
                continue;
            }
            boolean maySort = !isRecord
                    && (slot.type().kind == DataType.COLLECTION || slot.type().kind == DataType.MAP);
            Object initial = maySort ? slot.field().get(made) : null;
            components[i] = decodeAt(holder, node.keys.get(index), node.values.get(index), slot.type(), initial);
            if (!isRecord) {
                slot.field().set(made, components[i]);
            }
        }
        return isRecord ? create(type, components) : made;
    }

    private DataType taggedType(Node node, DataType declared) {
        Object tag = node.get(Encoder.TAG);
        if (tag == null || declared.saving == null) {
            return declared;
        }
        DataType type = declared.tagged(string(tag, "a class's name in \"" + Encoder.TAG + "\""), path);
        if (type == null) {
            throw path.fault(JsonOutput.quote((String) tag) + " is no kind of " + declared.raw.getSimpleName());
        }
        return type;
    }

    /** Where an object has a field's value, or -1. */
    private int indexOf(DataType.Slot slot, Node node) {
        int found = -1;
        for (String name : slot.names()) {
            for (int i = 0; node.keys != null && i < node.keys.size(); i++) {
                if (name.equals(node.keys.get(i))) {
                    if (found >= 0) {
                        throw path.fault("the object has the field " + name + " twice");
                    }
                    found = i;
                }
            }
        }
        return found;
    }

    /** The value of a record component that the data lacks. */
    private Object zeroOf(DataType type) {
        if (type.isPrimitive) {
            return Array.get(Array.newInstance(type.raw, 1), 0);
        }
        return type.kind == DataType.OPTIONAL ? Optional.empty() : null;
    }

    private Object plain(Object holder, Object data, DataType type) {
        if (data instanceof Node node) {
            return node.keys == null ? fill(new ArrayList<>(), holder, node, type)
                    : fill(new LinkedHashMap<>(), holder, node, type);
        } else if (data instanceof Numeral number && number.isInteger() && fitsLong(number.text())) {
            long whole = Long.parseLong(number.text());
            return whole == (int) whole ? (Object) (int) whole : (Object) whole;
        }
        return data instanceof Numeral ? (Object) real(data, DataType.of(double.class)) : data;
    }
}
