package java.time.format;

import java.time.temporal.TemporalField;
import moonbean.internal.format.DateNames;

/** A field by its English name. */
record TextElement(TemporalField field, TextStyle style) implements Element {
    public boolean print(Printing printing) {
        if (printing.leavesOut(field)) {
            return false;
        }
        printing.text.append(DateNames.of(printing.value, field, style, printing.locale));
        return true;
    }

    public int parse(Parsed parsed, String text, int at) {
        TextStyle[] styles = parsed.isLenient ? new TextStyle[] {TextStyle.FULL, TextStyle.SHORT, style}
                : new TextStyle[] {style};
        for (TextStyle one : styles) {
            String[] names = DateNames.all(field, one, parsed.locale);
            for (int index = names == null ? -1 : names.length - 1; index >= 0; index--) {
                if (parsed.matches(text, at, names[index])) {
                    return parsed.record(field, index + field.range().getMinimum()) ? at + names[index].length() : ~at;
                }
            }
        }
        boolean takesNumber = parsed.isLenient || DateNames.all(field, style, parsed.locale) == null;
        return takesNumber ? new NumberElement(field, 1, 19, SignStyle.NORMAL, 0).parse(parsed, text, at) : ~at;
    }
}
