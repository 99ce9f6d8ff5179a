package moonbean.internal.data;

import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import moonbean.internal.Raw;
import moonbean.internal.reflect.Descriptions;
import moonbean.internal.reflect.FieldInfo;
import moonbean.internal.reflect.GenericArray;
import moonbean.internal.reflect.Header;
import moonbean.internal.reflect.Members;
import moonbean.internal.reflect.Parameterized;
import moonbean.internal.reflect.Saving;
import moonbean.internal.reflect.Types;
import moonbean.internal.reflect.Variable;
import moonbean.internal.reflect.Wildcard;

/** A type with its type arguments filled in, and the way that its values are saved. */
final class DataType {
    // The kinds up to TEXT are saved as one number, string or boolean, and so may be the keys of a JSON object.
    static final int INT = 0;
    static final int DOUBLE = 1;
    static final int STRING = 2;
    static final int BOOLEAN = 3;
    static final int FLOAT = 4;
    static final int LONG = 5;
    static final int SHORT = 6;
    static final int BYTE = 7;
    static final int CHAR = 8;
    static final int ENUM = 9;
    static final int TEXT = 10;
    static final int ARRAY = 11;
    static final int COLLECTION = 12;
    static final int MAP = 13;
    static final int OPTIONAL = 14;
    static final int OBJECT = 15;
    /** A value that is declared as {@code Object}, and so must be readable with no type to guide the reader. */
    static final int PLAIN = 16;
    /** A value whose declaration is out of sight, such as the argument of {@code Json.write}. */
    static final int UNDECLARED = 17;

    /** {@code Modifier.STATIC} and {@code Modifier.TRANSIENT}. */
    private static final int UNSAVED = 0x88;

    static final DataType ANY = new DataType(Object.class, UNDECLARED, null);

    /** The type of each class that has no type arguments. */
    private static final Object known = Raw.newTable();

    record Slot(FieldInfo field, String[] names, DataType type) {
    }

    final Class<?> raw;
    final int kind;
    final boolean isPrimitive;
    /** Null for a class with no description. */
    final Saving saving;
    /** The type arguments, or an array's component type. Null if they are not known. */
    private final DataType[] arguments;
    private ArrayList<Slot> slots;
    private Enum<?>[] constants;
    private final Object subtypes = Raw.newTable();

    private DataType(Class<?> raw, int kind, DataType[] arguments) {
        this.raw = raw;
        this.kind = kind;
        this.arguments = arguments;
        isPrimitive = raw.isPrimitive();
        saving = Descriptions.saving(raw);
    }

    static DataType of(Class<?> raw) {
        DataType found = Raw.get(known, raw);
        if (found == null) {
            found = new DataType(raw, kindOf(raw), raw.isArray() ? new DataType[] {of(raw.getComponentType())} : null);
            Raw.set(known, raw, found);
        }
        return found;
    }

    static Class<?> classOf(Object value) {
        return value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
    }

    private static int kindOf(Class<?> raw) {
        return switch (raw.getName()) {
            case "int", "java.lang.Integer" -> INT;
            case "double", "java.lang.Double" -> DOUBLE;
            case "java.lang.String" -> STRING;
            case "boolean", "java.lang.Boolean" -> BOOLEAN;
            case "float", "java.lang.Float" -> FLOAT;
            case "long", "java.lang.Long" -> LONG;
            case "short", "java.lang.Short" -> SHORT;
            case "byte", "java.lang.Byte" -> BYTE;
            case "char", "java.lang.Character" -> CHAR;
            case "java.lang.Object" -> PLAIN;
            default -> kindOfCompound(raw);
        };
    }

    private static int kindOfCompound(Class<?> raw) {
        Saving saving = Descriptions.saving(raw);
        if (raw.isArray()) {
            return ARRAY;
        } else if (saving != null && saving.tags != null) {
            return raw.isEnum() ? ENUM : OBJECT;
        } else if (Collection.class.isAssignableFrom(raw)) {
            return COLLECTION;
        } else if (Map.class.isAssignableFrom(raw)) {
            return MAP;
        }
        return raw == Optional.class ? OPTIONAL : saving != null && saving.isText ? TEXT : OBJECT;
    }

    DataType argument(int index) {
        return kind == PLAIN ? this : arguments == null ? ANY : arguments[index];
    }

    /** Fills in the type variables of this class in a type that its declaration mentions. */
    private DataType resolve(Type type) {
        Class<?> erased = Types.erasure(type);
        if (type instanceof Parameterized generic) {
            DataType[] given = new DataType[generic.arguments.length];
            for (int i = 0; i < given.length; i++) {
                given[i] = resolve(generic.arguments[i]);
            }
            return new DataType(erased, kindOf(erased), given);
        } else if (type instanceof GenericArray array) {
            DataType component = resolve(array.getGenericComponentType());
            return new DataType(component.raw.arrayType(), ARRAY, new DataType[] {component});
        } else if (type instanceof Variable variable) {
            int index = indexOf(variable);
            DataType given = index < 0 ? ANY : argument(index);
            return erased.isAssignableFrom(given.raw) ? given : of(erased);
        }
        return type instanceof Wildcard wildcard ? resolve(wildcard.upper) : of(erased);
    }

    /** The place of a variable among the type parameters of this class, or -1. */
    private int indexOf(Variable variable) {
        Variable[] parameters = Descriptions.header(raw).typeParameters;
        int index = parameters.length - 1;
        while (index >= 0 && !parameters[index].name.equals(variable.name)) {
            index--;
        }
        return index;
    }

    /** The fields that are saved, a superclass's first. */
    ArrayList<Slot> slots() {
        if (slots == null) {
            Header header = Descriptions.header(raw);
            Members<FieldInfo> fields = Descriptions.fields(raw);
            slots = new ArrayList<>();
            if (header != null && header.superclass != null) {
                for (Slot inherited : resolve(header.superclass).slots()) {
                    slots.add(inherited);
                }
            }
            for (int i = 0; fields != null && i < fields.all.length; i++) {
                FieldInfo field = fields.all[i];
                if ((field.modifiers & UNSAVED) == 0) {
                    slots.add(new Slot(field, namesOf(field.name), resolve(field.type)));
                }
            }
        }
        return slots;
    }

    /** The names of a field or an enum constant in saved data. The first is the one that is written. */
    String[] namesOf(String member) {
        for (int i = 0; saving.renamed != null && i < saving.renamed.length; i += 2) {
            if (saving.renamed[i][0].equals(member)) {
                return saving.renamed[i + 1];
            }
        }
        return new String[] {member};
    }

    /** Null if no constant has that name in saved data. */
    Object constantNamed(String name) {
        if (constants == null) {
            constants = Raw.as(raw.getEnumConstants());
        }
        for (Enum<?> constant : constants) {
            if (saving.renamed == null ? constant.name().equals(name) : contains(namesOf(constant.name()), name)) {
                return constant;
            }
        }
        return null;
    }

    static boolean contains(String[] names, String name) {
        for (String one : names) {
            if (one.equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** The type that a tag stands for where this type is declared, or null if this type allows no such class. */
    DataType tagged(String tag, Path path) {
        Class<?> found = contains(saving.tags, tag) ? raw : null;
        for (int i = 0; saving.subclasses != null && i < saving.subclasses.length; i++) {
            if (contains(of(saving.subclasses[i]).saving.tags, tag)) {
                if (found != null) {
                    throw path.fault("two kinds of " + raw.getSimpleName() + " are saved as " + JsonOutput.quote(tag));
                }
                found = saving.subclasses[i];
            }
        }
        return found == null ? null : found == raw ? this : subtype(found);
    }

    /** A subclass with the type arguments that follow from those of this type, or null if they contradict them. */
    DataType subtype(Class<?> subclass) {
        if (arguments == null) {
            return of(subclass);
        }
        DataType found = Raw.get(subtypes, subclass);
        if (found == null) {
            found = infer(of(subclass));
            Raw.set(subtypes, subclass, found);
        }
        return found;
    }

    /** Works down from this type, one direct supertype at a time. */
    private DataType infer(DataType heir) {
        Header header = Descriptions.header(heir.raw);
        if (heir.raw == raw || header == null) {
            return heir.raw == raw ? this : heir;
        }
        Type supertype = header.superclass;
        for (int i = 0; supertype == null || !raw.isAssignableFrom(Types.erasure(supertype)); i++) {
            supertype = header.interfaces[i];
        }
        DataType above = subtype(Types.erasure(supertype));
        if (above == null) {
            return null;
        }
        DataType[] given = new DataType[header.typeParameters.length];
        for (int i = 0; i < given.length; i++) {
            given[i] = ANY;
        }
        return heir.bind(supertype, above, given) ? new DataType(heir.raw, heir.kind, given) : null;
    }

    /** Matches a type that this class's header mentions with an actual one, and notes what its variables stand for. */
    private boolean bind(Type pattern, DataType actual, DataType[] given) {
        if (pattern instanceof Variable variable && indexOf(variable) >= 0) {
            given[indexOf(variable)] = actual;
            return true;
        } else if (pattern instanceof Parameterized generic && Types.erasure(pattern) == actual.raw) {
            for (int i = 0; i < generic.arguments.length; i++) {
                if (!bind(generic.arguments[i], actual.argument(i), given)) {
                    return false;
                }
            }
        }
        return actual.raw.isAssignableFrom(Types.erasure(pattern));
    }

    /** Whether it is a map whose declared type promises the order of insertion. */
    boolean isInsertionOrdered() {
        String name = raw.getName();
        return arguments != null && (name.equals("java.util.LinkedHashMap") || name.equals("java.util.SequencedMap"));
    }

    /** Why the instances of this class cannot be saved, or null if they can. */
    String problem() {
        return saving == null ? raw.getName() + " cannot be saved" : saving.problem;
    }
}
