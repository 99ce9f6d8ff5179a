package java.util.regex;

/** Fills in the group references of a replacement string. */
final class Replacement {
    private final Matcher matcher;
    private final String template;
    private int index;

    private Replacement(Matcher matcher, String template) {
        this.matcher = matcher;
        this.template = template;
    }

    static String expand(Matcher matcher, String template) {
        return isPlain(template) ? template : new Replacement(matcher, template).expand();
    }

    static boolean isPlain(String template) {
        return !template.contains("$") && !template.contains("\\");
    }

    private String expand() {
        StringBuilder result = new StringBuilder();
        while (index < template.length()) {
            char c = template.charAt(index++);
            if (c == '\\') {
                result.append(take("character to be escaped is missing"));
            } else if (c == '$') {
                char first = take("Illegal group reference: group index is missing");
                String group = matcher.group(first == '{' ? namedGroup() : numberedGroup(first));
                result.append(group == null ? "" : group);
            } else {
                result.append(c);
            }
        }
        return result.toString();
    }

    private char take(String complaint) {
        if (index == template.length()) {
            throw new IllegalArgumentException(complaint);
        }
        return template.charAt(index++);
    }

    private char peek() {
        return index < template.length() ? template.charAt(index) : ' ';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** Takes more digits for as long as they name a group. */
    private int numberedGroup(char first) {
        if (!isDigit(first)) {
            throw new IllegalArgumentException("Illegal group reference");
        }
        int number = first - '0';
        while (isDigit(peek()) && number * 10 + peek() - '0' <= matcher.groupCount()) {
            number = number * 10 + template.charAt(index++) - '0';
        }
        return number;
    }

    private int namedGroup() {
        int start = index;
        for (char c = peek(); isDigit(c) || c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z'; c = peek()) {
            index++;
        }
        String name = template.substring(start, index);
        if (name.isEmpty()) {
            throw new IllegalArgumentException("named capturing group has 0 length name");
        }
        if (peek() != '}') {
            throw new IllegalArgumentException("named capturing group is missing trailing '}'");
        }
        index++;
        if (isDigit(name.charAt(0))) {
            throw new IllegalArgumentException("capturing group name {" + name + "} starts with digit character");
        }
        Integer number = matcher.pattern().program.groupNames.get(name);
        if (number == null) {
            throw new IllegalArgumentException("No group with name {" + name + "}");
        }
        return number;
    }
}
