package java.util;

import moonbean.internal.Bytes;

/** Writes the format of properties files. */
final class PropertiesWriter {
    private final boolean isAscii;
    private final StringBuilder text = new StringBuilder();

    private PropertiesWriter(boolean isAscii) {
        this.isAscii = isAscii;
    }

    static String textOf(Properties properties, String comments, boolean isAscii) {
        PropertiesWriter writer = new PropertiesWriter(isAscii);
        if (comments != null) {
            writer.comment(comments);
        }
        writer.comment(new Date().toString());
        List<Map.Entry<Object, Object>> entries = new ArrayList<>(properties.entrySet());
        entries.sort((a, b) -> ((String) a.getKey()).compareTo((String) b.getKey()));
        for (Map.Entry<Object, Object> entry : entries) {
            writer.escape((String) entry.getKey(), true).append('=');
            writer.escape((String) entry.getValue(), false).append('\n');
        }
        return writer.text.toString();
    }

    private void comment(String comment) {
        String lines = comment.replace("\r\n", "\n").replace('\r', '\n');
        text.append('#');
        for (int at = 0; at < lines.length(); at++) {
            char unit = lines.charAt(at);
            text.append(unit > 0xFF ? unicodeEscape(unit) : "" + unit);
            if (unit == '\n' && !lines.startsWith("#", at + 1) && !lines.startsWith("!", at + 1)) {
                text.append('#');
            }
        }
        text.append('\n');
    }

    private StringBuilder escape(String string, boolean isKey) {
        for (int at = 0; at < string.length(); at++) {
            char unit = string.charAt(at);
            int control = "\t\n\r\f".indexOf(unit);
            if (control >= 0) {
                text.append('\\').append("tnrf".charAt(control));
            } else if ("\\=:#!".indexOf(unit) >= 0 || unit == ' ' && (isKey || at == 0)) {
                text.append('\\').append(unit);
            } else {
                text.append(isAscii && (unit < ' ' || unit > '~') ? unicodeEscape(unit) : "" + unit);
            }
        }
        return text;
    }

    private static String unicodeEscape(char unit) {
        return "\\u" + Bytes.upper(Integer.toHexString(0x10000 + unit).substring(1));
    }
}
