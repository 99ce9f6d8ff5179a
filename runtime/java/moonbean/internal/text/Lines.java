package moonbean.internal.text;

import java.util.stream.Stream;
import moonbean.internal.Bytes;
import moonbean.internal.OutOfLine;
import moonbean.internal.Plain;
import moonbean.internal.Raw;
import moonbean.internal.Streams;

/** The methods of {@code String} that see it as lines. */
public final class Lines {
    private Lines() {
    }

    /** The length of the leading white space. */
    public static int indentation(String text) {
        int length = text.length();
        int index = 0;
        while (index < length && Character.isWhitespace(text.charAt(index))) {
            index++;
        }
        return index;
    }

    /** Most text has a plain character at each end, or is empty, once its spaces, tabs and line ends are gone. */
    public static String strip(String text) {
        int first = 1;
        int last = Raw.length(text);
        while (first <= last && isAsciiSpace(Bytes.at(text, first))) {
            first = Plain.plus(first, 1);
        }
        while (first < last && isAsciiSpace(Bytes.at(text, last))) {
            last = Plain.minus(last, 1);
        }
        String rest = Bytes.sub(text, first, last);
        boolean isDone = first > last || Bytes.at(text, first) < 0x80 && Bytes.at(text, last) < 0x80;
        return isDone ? rest : stripUnits(rest);
    }

    @OutOfLine
    private static String stripUnits(String text) {
        return text.stripLeading().stripTrailing();
    }

    public static boolean isBlank(String text) {
        for (int position = 1; position < Plain.plus(Raw.length(text), 1); position++) {
            int unit = Bytes.at(text, position);
            if (!isAsciiSpace(unit)) {
                return unit >= 0x80 && indentation(text) == text.length();
            }
        }
        return true;
    }

    private static boolean isAsciiSpace(int unit) {
        return unit <= ' ' && (unit >= 0x1C || unit >= '\t' && unit <= '\r');
    }

    public static Stream<String> stream(String text) {
        String[] lines = split(text);
        return Streams.of(lines, 0, lines.length);
    }

    private static String[] split(String text) {
        String plain = text.replace("\r\n", "\n").replace('\r', '\n');
        if (plain.isEmpty()) {
            return new String[0];
        }
        return (plain.endsWith("\n") ? Bytes.sub(plain, 1, -2) : plain).split("\n", -1);
    }

    public static String indent(String text, int amount) {
        StringBuilder result = new StringBuilder();
        for (String line : split(text)) {
            if (amount >= 0) {
                result.append(" ".repeat(amount)).append(line);
            } else {
                result.append(line.substring(-Math.max(amount, -indentation(line))));
            }
            result.append("\n");
        }
        return result.toString();
    }

    /** JLS 3.10.6: the last line counts even when it is blank, or empty because the text ends with a line end. */
    public static String stripIndent(String text) {
        String[] lines = split(text + (text.endsWith("\r") ? "\r" : "\n"));
        int common = indentation(lines[lines.length - 1]);
        for (String line : lines) {
            if (!line.isBlank()) {
                common = Math.min(common, indentation(line));
            }
        }
        for (int index = 0; index < lines.length; index++) {
            lines[index] = lines[index].isBlank() ? "" : lines[index].substring(common).stripTrailing();
        }
        return String.join("\n", lines);
    }
}
