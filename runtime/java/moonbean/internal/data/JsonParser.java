package moonbean.internal.data;

import java.util.Objects;
import lua.data.DataException;
import moonbean.internal.Bytes;
import moonbean.internal.OutOfLine;
import moonbean.internal.Parts;
import moonbean.internal.Raw;
import moonbean.internal.Text;

/** Parses JSON (RFC 8259) into nodes, strings, numerals, Booleans and null. It works on bytes, counted from 1. */
final class JsonParser {
    private static final int END = -1;
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private final String text;
    private final int length;
    private final int start;
    private final Path path = new Path();
    private int at;

    JsonParser(String text) {
        this.text = Objects.requireNonNull(text, "text");
        length = Raw.length(text);
        start = Bytes.sub(text, 1, 3).equals(BYTE_ORDER_MARK) ? 4 : 1;
        at = start;
    }

    Object parse() {
        if (length >= 2 && (byteAt(1) >= 0xFE || (byteAt(1) == 0) != (byteAt(2) == 0))) {
            throw path.fault("the text is in UTF-16 or UTF-32; save it as UTF-8");
        } else if (peek() == END) {
            throw path.fault("the text is empty");
        }
        Object value = value();
        if (peek() != END) {
            throw unexpected("the end of the text");
        }
        return value;
    }

    private int byteAt(int position) {
        return position > length ? END : Bytes.at(text, position);
    }

    /** The position of the next byte that matches a Lua pattern, or the one after the end. */
    private int next(String pattern) {
        Integer found = Bytes.find(text, pattern, at, false);
        return found == null ? length + 1 : found;
    }

    /** Skips white space, and gives the byte after it. */
    private int peek() {
        if (byteAt(at) <= ' ') {
            at = next("[^ \t\r\n]");
        }
        return byteAt(at);
    }

    private boolean skips(char expected) {
        if (peek() != expected) {
            return false;
        }
        at++;
        return true;
    }

    private Object value() {
        if (skips('"')) {
            return string();
        } else if (skips('{')) {
            return node(true, '}');
        } else if (skips('[')) {
            return node(false, ']');
        }
        int end = next("[^%w.+-]");
        String word = Bytes.sub(text, at, end - 1);
        Object value = word.equals("true") ? Boolean.TRUE : word.equals("false") ? Boolean.FALSE : Numeral.of(word);
        if (value == null && !word.equals("null")) {
            boolean isNotFinite = word.equals("NaN") || word.endsWith("Infinity");
            throw isNotFinite ? fault("JSON allows " + word + " only in quotes") : unexpected("a value");
        }
        at = end;
        return value;
    }

    private Node node(boolean isObject, char closer) {
        Node node = new Node(isObject);
        if (skips(closer)) {
            return node;
        }
        do {
            if (peek() == closer) {
                throw fault("JSON allows no comma before " + closer);
            }
            path.enter(null, isObject ? key(node) : (Object) node.values.size());
            node.values.add(value());
            path.leave();
        } while (skips(','));
        if (!skips(closer)) {
            throw unexpected("a comma or " + closer);
        }
        return node;
    }

    private String key(Node node) {
        if (!skips('"')) {
            throw unexpected("a name in double quotes");
        }
        String key = string();
        if (!skips(':')) {
            throw unexpected("a colon");
        }
        node.keys.add(key);
        return key;
    }

    private String string() {
        Object parts = null;
        int count = 0;
        int from = at;
        while (true) {
            at = next(JsonOutput.SPECIAL);
            int special = byteAt(at);
            if (special == '"') {
                String rest = Bytes.sub(text, from, at++ - 1);
                return parts == null ? rest : Text.mend(Raw.join(Parts.concat(parts, "", 1, count), rest));
            } else if (special == '\\') {
                parts = parts == null ? Raw.newTable() : parts;
                String before = Bytes.sub(text, from, at - 1);
                Raw.set(parts, ++count, Raw.join(before, Text.ofCodePoint(escape())));
                from = at;
            } else if (special < ' ') {
                throw special == END ? unexpected("a closing quote")
                        : fault("a string holds a line break or another control character, which must be escaped");
            } else {
                skipCharacter(special);
            }
        }
    }

    private int escape() {
        int letter = byteAt(at + 1);
        String digits = Bytes.sub(text, at + 2, at + 5);
        if (letter == 'u' && Numeral.matches(digits, "^%x%x%x%x$")) {
            at += 6;
            return Integer.parseInt(digits, 16);
        }
        int index = JsonOutput.LETTERS.indexOf(letter);
        if (index < 0 && letter != '/') {
            throw fault(letter == END ? "the text ends too soon" : "a backslash starts no valid escape");
        }
        at += 2;
        return index < 0 ? letter : JsonOutput.ESCAPED.charAt(index);
    }

    /** Steps over one character in UTF-8 (RFC 3629), or over a lone surrogate that Java code has put in the text. */
    private void skipCharacter(int lead) {
        int size = lead < 0x80 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        int low = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
        int high = lead == 0xF4 ? 0x8F : lead == 0xED && !Text.hasLoneSurrogate(text) ? 0x9F : 0xBF;
        boolean isValid = size == 1 || lead >= 0xC2 && lead <= 0xF4 && byteAt(at + 1) >= low && byteAt(at + 1) <= high;
        for (int i = 2; i < size; i++) {
            isValid &= byteAt(at + i) >= 0x80 && byteAt(at + i) <= 0xBF;
        }
        if (!isValid) {
            throw fault(at + size > length ? "the text ends too soon" : "the text is not in UTF-8; save it as UTF-8");
        }
        at += size;
    }

    @OutOfLine
    private DataException unexpected(String expected) {
        int found = byteAt(at);
        if (found == END) {
            return fault("the text ends too soon, where " + expected + " should follow");
        } else if (found == '/' || found == '#') {
            return fault("JSON allows no comments");
        }
        int from = at;
        if (found >= 0x80) {
            skipCharacter(found);
        } else {
            at = Math.min(Math.max(next("[^%w.+-]"), at + 1), at + 40);
        }
        String shown = Bytes.sub(text, from, at - 1);
        at = from;
        String code = found < 0x7F ? "" : " (U+" + Integer.toHexString(0x10000 + shown.charAt(0)).substring(1) + ")";
        return fault("expected " + expected + ", but found " + JsonOutput.quote(shown) + code);
    }

    @OutOfLine
    private DataException fault(String problem) {
        int line = 1;
        int column = 1;
        for (int i = start; i < at; i++) {
            int passed = byteAt(i);
            if (passed == '\n' || passed == '\r' && byteAt(i + 1) != '\n') {
                line++;
                column = 1;
            } else if (passed < 0x80 || passed > 0xBF) {
                column++;
            }
        }
        return path.fault(problem + " (line " + line + ", column " + column + ")");
    }
}
