package moonbean.internal.data;

import java.util.ArrayList;
import moonbean.internal.Bytes;
import moonbean.internal.Parts;
import moonbean.internal.Raw;

/** Writes compact JSON (RFC 8259). Each value is its text. */
final class JsonOutput implements Output {
    /** A Lua pattern for a quotation mark, a backslash, or a byte that is not printable ASCII. */
    static final String SPECIAL = "[^ !#-[^-~%]]";
    /** The characters that have a short escape, and the letters of those escapes. */
    static final String ESCAPED = "\"\\\b\f\n\r\t";
    static final String LETTERS = "\"\\bfnrt";

    @Override
    public Object ofNull(boolean admitsFalse) {
        return "null";
    }

    @Override
    public Object ofBoolean(boolean value) {
        return value ? "true" : "false";
    }

    @Override
    public Object ofInt(int value) {
        return "" + value;
    }

    @Override
    public Object ofLong(long value) {
        return "" + value;
    }

    @Override
    public Object ofFloat(float value) {
        return "" + value;
    }

    @Override
    public Object ofDouble(double value) {
        return "" + value;
    }

    @Override
    public Object ofString(String value) {
        return quote(value);
    }

    @Override
    public Object ofList(ArrayList<Object> elements) {
        Object parts = Raw.newTable();
        for (int i = 0; i < elements.size(); i++) {
            Raw.set(parts, i + 1, elements.get(i));
        }
        return "[" + Parts.concat(parts, ",", 1, elements.size()) + "]";
    }

    @Override
    public Object ofObject(ArrayList<String> names, ArrayList<Object> values) {
        Object parts = Raw.newTable();
        for (int i = 0; i < names.size(); i++) {
            Raw.set(parts, i + 1, Raw.join(quote(names.get(i)), Raw.join(":", Raw.as(values.get(i)))));
        }
        return "{" + Parts.concat(parts, ",", 1, names.size()) + "}";
    }

    @Override
    public boolean admitsKey(DataType map, String key) {
        return true;
    }

    /** The result is always valid UTF-8, because a lone surrogate is escaped. */
    static String quote(String text) {
        Integer special = Bytes.find(text, SPECIAL, 1, false);
        if (special == null) {
            return Raw.join("\"", Raw.join(text, "\""));
        }
        StringBuilder quoted = new StringBuilder("\"");
        char[] units = text.toCharArray();
        for (int i = 0; i < units.length; i++) {
            char unit = units[i];
            int escape = unit > '\\' ? -1 : ESCAPED.indexOf(unit);
            if (escape >= 0) {
                quoted.append('\\').append(LETTERS.charAt(escape));
            } else if (i + 1 < units.length && Character.isSurrogatePair(unit, units[i + 1])) {
                quoted.appendCodePoint(Character.toCodePoint(unit, units[++i]));
            } else if (unit < ' ' || Character.isSurrogate(unit)) {
                quoted.append("\\u").append(Integer.toHexString(0x10000 | unit).substring(1));
            } else {
                quoted.append(unit);
            }
        }
        return quoted.append('"').toString();
    }
}
