package moonbean.internal.data;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import moonbean.internal.Raw;

/** Walks a value by its declared types, and hands the parts to an output. docs/saves.md has the format. */
final class Encoder {
    /** The keys of an object's class and of a tagged enum constant. No Java field can have these names. */
    static final String TAG = "@type";
    static final String CONSTANT = "@value";

    private final Output output;
    private final Path path = new Path();

    Encoder(Output output) {
        this.output = output;
    }

    Object encode(Object value) {
        return encode(value, DataType.ANY);
    }

    private Object encodeAt(Object holder, Object step, Object value, DataType type) {
        path.enter(holder, step);
        Object encoded = encode(value, type);
        path.leave();
        return encoded;
    }

    private Object encode(Object value, DataType type) {
        if (value == null) {
            return encodeNull(type);
        }
        return switch (type.kind) {
            case DataType.INT -> output.ofInt((Integer) value);
            case DataType.DOUBLE -> Double.isFinite((Double) value) ? output.ofDouble((Double) value) : asText(value);
            case DataType.STRING -> output.ofString((String) value);
            case DataType.BOOLEAN -> output.ofBoolean((Boolean) value);
            case DataType.FLOAT -> Float.isFinite((Float) value) ? output.ofFloat((Float) value) : asText(value);
            case DataType.LONG -> output.ofLong((Long) value);
            case DataType.SHORT -> output.ofInt((Short) value);
            case DataType.BYTE -> output.ofInt((Byte) value);
            case DataType.CHAR, DataType.TEXT -> asText(value);
            case DataType.ENUM -> output.ofString(textOf(value, type));
            case DataType.ARRAY -> encodeArray(value, type.argument(0));
            case DataType.COLLECTION -> encodeCollection(value, type.argument(0));
            case DataType.MAP -> encodeMap(value, type);
            case DataType.OPTIONAL -> encode(((Optional<?>) value).orElse(null), type.argument(0));
            case DataType.OBJECT -> encodeSubtype(value, type);
            case DataType.PLAIN -> encodePlain(value, type);
            default -> encodeUndeclared(value);
        };
    }

    private Object encodeNull(DataType type) {
        if (type.kind == DataType.OPTIONAL) {
            return encodeNull(type.argument(0));
        }
        return output.ofNull(type.kind == DataType.BOOLEAN || type.kind >= DataType.PLAIN);
    }

    private Object asText(Object value) {
        return output.ofString(value.toString());
    }

    private static String textOf(Object value, DataType type) {
        return type.kind == DataType.ENUM ? type.namesOf(((Enum<?>) value).name())[0] : value.toString();
    }

    private Object encodeUndeclared(Object value) {
        DataType type = DataType.of(DataType.classOf(value));
        if (type.kind == DataType.OBJECT || type.kind == DataType.ENUM && type.saving.isTagged) {
            return encodeObject(value, type, type.saving != null && type.saving.isTagged);
        } else if (type.kind == DataType.ARRAY && type.argument(0).kind == DataType.PLAIN) {
            return encodeArray(value, DataType.ANY);
        }
        return encode(value, type);
    }

    private Object encodePlain(Object value, DataType plain) {
        DataType type = DataType.of(value.getClass());
        if (value instanceof List) {
            return encodeCollection(value, plain);
        } else if (type.kind == DataType.MAP) {
            return encodeMap(value, plain);
        } else if (type.kind > DataType.BYTE || value instanceof Number real && !Double.isFinite(real.doubleValue())) {
            throw path.fault("an Object may hold only a string, a finite number, a boolean, a list or a map, and not "
                    + (value instanceof Number ? value : "an instance of " + type.raw.getTypeName()));
        }
        return encode(value, type);
    }

    private Object encodeSubtype(Object value, DataType declared) {
        Class<?> actual = DataType.classOf(value);
        if (actual == declared.raw) {
            return encodeObject(value, declared, false);
        }
        DataType type = declared.subtype(actual);
        if (type != null && type.problem() == null && declared.saving != null) {
            // This throws if the tag is ambiguous, so that no save is written that cannot be read.
            declared.tagged(type.saving.tags[0], path);
        }
        return encodeObject(value, type == null ? DataType.of(actual) : type, true);
    }

    private Object encodeObject(Object value, DataType type, boolean isTagged) {
        if (type.problem() != null) {
            throw path.fault(type.problem());
        }
        ArrayList<String> names = new ArrayList<>();
        ArrayList<Object> values = new ArrayList<>();
        if (isTagged) {
            names.add(TAG);
            values.add(output.ofString(type.saving.tags[0]));
        }
        if (type.kind == DataType.ENUM) {
            names.add(CONSTANT);
            values.add(encodeAt(null, CONSTANT, value, type));
        } else {
            for (DataType.Slot slot : type.slots()) {
                names.add(slot.names()[0]);
                values.add(encodeAt(value, slot.names()[0], slot.field().get(value), slot.type()));
            }
        }
        return output.ofObject(names, values);
    }

    private Object encodeArray(Object array, DataType component) {
        ArrayList<Object> elements = new ArrayList<>();
        int length = Array.getLength(array);
        // The elements of an int[] are Integers as they stand, and those of most arrays need no box.
        boolean needsBox = component.isPrimitive && component.kind != DataType.INT;
        for (int i = 0; i < length; i++) {
            elements.add(encodeAt(array, i, needsBox ? Array.get(array, i) : Raw.<Object[]>as(array)[i], component));
        }
        return output.ofList(elements);
    }

    private Object encodeCollection(Object collection, DataType type) {
        ArrayList<Object> elements = new ArrayList<>();
        for (Object element : (Collection<?>) collection) {
            elements.add(encodeAt(collection, elements.size(), element, type));
        }
        return output.ofList(elements);
    }

    private Object encodeMap(Object map, DataType type) {
        ArrayList<Object> keys = new ArrayList<>();
        ArrayList<Object> values = new ArrayList<>();
        ArrayList<String> names = new ArrayList<>();
        for (Map.Entry<?, ?> entry : ((Map<?, ?>) map).entrySet()) {
            keys.add(entry.getKey());
            values.add(entry.getValue());
            String name = nameOf(entry.getKey(), type);
            if (name != null) {
                names.add(name);
            }
        }
        boolean isObject = names.size() == keys.size();
        for (int i = 0; i < keys.size(); i++) {
            if (isObject) {
                path.enterKey(map, names.get(i));
                values.set(i, encode(values.get(i), type.argument(1)));
            } else {
                path.enter(map, i);
                ArrayList<Object> pair = new ArrayList<>();
                pair.add(encodeAt(null, 0, keys.get(i), type.argument(0)));
                pair.add(encodeAt(null, 1, values.get(i), type.argument(1)));
                values.set(i, output.ofList(pair));
            }
            path.leave();
        }
        return isObject ? output.ofObject(names, values) : output.ofList(values);
    }

    /** The name under which an object would hold the key, or null if the map must be a list of pairs. */
    private String nameOf(Object key, DataType map) {
        if (key == null) {
            throw path.fault("a map with a null key cannot be saved");
        }
        DataType type = map.argument(0).kind >= DataType.PLAIN ? DataType.of(DataType.classOf(key)) : map.argument(0);
        String name = type.kind <= DataType.TEXT ? textOf(key, type) : null;
        boolean fits = name != null && output.admitsKey(map, name);
        if (map.argument(0).kind == DataType.PLAIN
                && (type.kind != DataType.STRING || !fits && map.kind != DataType.MAP)) {
            throw path.fault("a key that is declared as Object must be a plain string");
        }
        return fits ? name : null;
    }
}
