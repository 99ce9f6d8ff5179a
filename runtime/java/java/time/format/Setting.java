package java.time.format;

import java.util.function.Consumer;

/** Changes how the rest of the text is parsed. */
record Setting(Consumer<Parsed> change) implements Element {
    public boolean print(Printing printing) {
        return true;
    }

    public int parse(Parsed parsed, String text, int at) {
        change.accept(parsed);
        return at;
    }
}
