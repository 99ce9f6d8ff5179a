package java.time.format;

record Literal(String literal) implements Element {
    public boolean print(Printing printing) {
        printing.text.append(literal);
        return true;
    }

    public int parse(Parsed parsed, String text, int at) {
        return parsed.matches(text, at, literal) ? at + literal.length() : ~at;
    }
}
