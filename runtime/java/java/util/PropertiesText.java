package java.util;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;

/** Reads the format of properties files. */
final class PropertiesText {
    private final String line;
    private int position;

    private PropertiesText(String line) {
        this.line = line;
    }

    static void load(Reader source, Properties target) throws IOException {
        BufferedReader lines = new BufferedReader(source);
        String entry = "";
        boolean isOpen = false;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            line = line.substring(skipBlanks(line, 0));
            isOpen = false;
            if (entry.isEmpty() && (line.startsWith("#") || line.startsWith("!"))) {
                continue;
            }
            if (isContinued(line)) {
                entry += line.substring(0, line.length() - 1);
                isOpen = true;
            } else if (!(entry + line).isEmpty()) {
                new PropertiesText(entry + line).storeIn(target);
                entry = "";
            }
        }
        if (isOpen) {
            new PropertiesText(entry).storeIn(target);
        }
    }

    private static boolean isContinued(String line) {
        int start = line.length();
        while (start > 0 && line.charAt(start - 1) == '\\') {
            start--;
        }
        return (line.length() - start) % 2 == 1;
    }

    private static int skipBlanks(String text, int from) {
        while (from < text.length() && " \t\f".indexOf(text.charAt(from)) >= 0) {
            from++;
        }
        return from;
    }

    private void storeIn(Properties target) {
        String key = readUntil("=: \t\f");
        position = skipBlanks(line, position);
        if (line.startsWith("=", position) || line.startsWith(":", position)) {
            position = skipBlanks(line, position + 1);
        }
        target.put(key, readUntil(""));
    }

    private String readUntil(String stops) {
        StringBuilder text = new StringBuilder();
        while (position < line.length() && stops.indexOf(line.charAt(position)) < 0) {
            char unit = line.charAt(position++);
            text.append(unit == '\\' ? readEscape() : unit);
        }
        return text.toString();
    }

    private char readEscape() {
        char letter = line.charAt(position++);
        if (letter != 'u') {
            int index = "tnfr".indexOf(letter);
            return index < 0 ? letter : "\t\n\f\r".charAt(index);
        }
        int unit = 0;
        for (int i = 0; i < 4; i++) {
            if (position == line.length() || !HexFormat.isHexDigit(line.charAt(position))) {
                throw new IllegalArgumentException("Malformed \\uxxxx encoding.");
            }
            unit = unit * 16 + HexFormat.fromHexDigit(line.charAt(position++));
        }
        return (char) unit;
    }
}
