package moonbean.internal.text;

import java.util.stream.Stream;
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

    public static Stream<String> stream(String text) {
        String[] lines = split(text);
        return Streams.of(lines, 0, lines.length);
    }

    private static String[] split(String text) {
        String plain = text.replace("\r\n", "\n").replace('\r', '\n');
        if (!plain.isEmpty() && !plain.endsWith("\n")) {
            plain += "\n";
        }
        String[] lines = new String[plain.length() - plain.replace("\n", "").length()];
        int start = 0;
        for (int index = 0; index < lines.length; index++) {
            int end = plain.indexOf('\n', start);
            lines[index] = plain.substring(start, end);
            start = end + 1;
        }
        return lines;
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
