package java.time.format;

import java.util.List;

record Section(List<Element> elements, boolean isOptional) implements Element {
    public boolean print(Printing printing) {
        int start = printing.text.length();
        printing.optionalDepth += isOptional ? 1 : 0;
        for (Element element : elements) {
            if (!element.print(printing)) {
                printing.text.setLength(start);
                break;
            }
        }
        printing.optionalDepth -= isOptional ? 1 : 0;
        return true;
    }

    public int parse(Parsed parsed, String text, int start) {
        Parsed target = isOptional ? parsed.copy() : parsed;
        int at = start;
        for (int index = 0; index < elements.size() && at >= 0; index++) {
            at = elements.get(index) instanceof NumberElement number
                    ? number.parse(target, text, at, digitsReservedAfter(index))
                    : elements.get(index).parse(target, text, at);
        }
        if (at >= 0) {
            parsed.adopt(target);
        }
        return at < 0 && isOptional ? start : at;
    }

    /** In "yyyyMMdd", the year must leave four digits for the numbers of fixed width that follow it. */
    private int digitsReservedAfter(int index) {
        Element next = index + 1 < elements.size() ? elements.get(index + 1) : null;
        int width = next instanceof NumberElement number ? number.fixedWidth()
                : next instanceof FractionElement fraction ? fraction.fixedWidth() : 0;
        return width == 0 ? 0 : width + digitsReservedAfter(index + 1);
    }
}
