package moonbean.internal.reflect;

import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.util.Objects;
import java.util.StringJoiner;
import moonbean.internal.Core;
import moonbean.internal.OutOfLine;

/** An annotation at run time. The compiler makes a subclass for each annotation interface, with its elements. */
public abstract class AnnotationValue implements Annotation {
    Class<? extends Annotation> type;
    /** Whether the interface is marked {@code @Inherited}. */
    public boolean isInherited;
    /** The repeatable annotation that this one contains, or null. */
    Class<?> repeated;
    private String[] names;
    private Object[] values;

    @OutOfLine
    static AnnotationValue fill(AnnotationValue made, Class<? extends Annotation> type, boolean isInherited,
            Class<?> repeated, String[] names, Object[] values) {
        made.type = type;
        made.isInherited = isInherited;
        made.repeated = repeated;
        made.names = names;
        made.values = values;
        return made;
    }

    /** An array is copied, so that the annotation never changes. */
    @OutOfLine
    final Object element(String name) {
        int index = 0;
        while (!names[index].equals(name)) {
            index++;
        }
        return copyOf(values[index]);
    }

    public static Object copyOf(Object value) {
        return value != null && value.getClass().isArray() ? Core.copyObject(value) : value;
    }

    @Override
    public final Class<? extends Annotation> annotationType() {
        return type;
    }

    @Override
    public final boolean equals(Object other) {
        if (!(other instanceof AnnotationValue that) || that.type != type) {
            return false;
        }
        for (int i = 0; i < names.length; i++) {
            if (!Objects.deepEquals(values[i], that.element(names[i]))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public final int hashCode() {
        int sum = 0;
        for (int i = 0; i < names.length; i++) {
            sum += (127 * names[i].hashCode()) ^ hashOf(values[i]);
        }
        return sum;
    }

    private static int hashOf(Object value) {
        if (!value.getClass().isArray()) {
            return value.hashCode();
        }
        int hash = 1;
        for (int i = 0; i < Array.getLength(value); i++) {
            hash = 31 * hash + Array.get(value, i).hashCode();
        }
        return hash;
    }

    @Override
    public final String toString() {
        StringJoiner text = new StringJoiner(", ", "@" + type.getCanonicalName() + "(", ")");
        for (int i = 0; i < names.length; i++) {
            boolean isLone = names.length == 1 && names[i].equals("value");
            text.add((isLone ? "" : names[i] + "=") + sourceOf(values[i]));
        }
        return text.toString();
    }

    /** The value as it would be written in Java. */
    private static String sourceOf(Object value) {
        if (value.getClass().isArray()) {
            StringJoiner text = new StringJoiner(", ", "{", "}");
            for (int i = 0; i < Array.getLength(value); i++) {
                text.add(sourceOf(Array.get(value, i)));
            }
            return text.toString();
        }
        return switch (value) {
            case String text -> quote(text, '"');
            case Character unit -> quote(unit.toString(), '\'');
            case Class<?> named -> named.getCanonicalName() + ".class";
            case Enum<?> constant -> constant.name();
            case Byte small -> "(byte)0x" + Integer.toHexString(256 | small & 255).substring(1);
            case Long large -> large + "L";
            case Float real -> Float.isFinite(real) ? real + "f" : quotient(real, "f");
            case Double real -> Double.isFinite(real) ? real.toString() : quotient(real, "");
            default -> value.toString();
        };
    }

    private static String quotient(double notFinite, String suffix) {
        return (notFinite > 0 ? "1.0" : notFinite < 0 ? "-1.0" : "0.0") + suffix + "/0.0" + suffix;
    }

    private static String quote(String text, char mark) {
        StringBuilder quoted = new StringBuilder().append(mark);
        for (char unit : text.toCharArray()) {
            int named = "\b\f\n\r\t".indexOf(unit);
            if (named >= 0) {
                quoted.append('\\').append("bfnrt".charAt(named));
            } else if (unit < ' ' || unit > '~') {
                quoted.append("\\u").append(Integer.toHexString(0x10000 | unit).substring(1));
            } else {
                quoted.append(unit == mark || unit == '\\' ? "\\" : "").append(unit);
            }
        }
        return quoted.append(mark).toString();
    }
}
