package java.time.format;

import java.time.temporal.TemporalField;

/** A field as a fraction of its range, such as the nanoseconds of a second. */
record FractionElement(TemporalField field, int minWidth, int maxWidth, boolean hasPoint) implements Element {
    private static final long BILLION = 1_000_000_000;

    int fixedWidth() {
        return minWidth == maxWidth && !hasPoint ? minWidth : 0;
    }

    private long size() {
        return field.range().getMaximum() - field.range().getMinimum() + 1;
    }

    public boolean print(Printing printing) {
        if (printing.leavesOut(field)) {
            return false;
        }
        long value = printing.value.getLong(field) - field.range().getMinimum();
        String digits = ("" + (BILLION
                + (size() > BILLION ? value / (size() / BILLION) : value * BILLION / size()))).substring(1);
        int width = 9;
        while (width > minWidth && digits.charAt(width - 1) == '0') {
            width--;
        }
        printing.text.append(hasPoint && width > 0 ? "." : "").append(digits, 0, Math.min(width, maxWidth));
        return true;
    }

    public int parse(Parsed parsed, String text, int at) {
        int fewest = parsed.isLenient ? 0 : minWidth;
        if (at == text.length() || hasPoint && text.charAt(at) != '.') {
            return fewest > 0 ? ~at : at;
        }
        int start = hasPoint ? at + 1 : at;
        int count = NumberElement.countDigits(text, start, parsed.isLenient ? 9 : maxWidth);
        if (count < fewest) {
            return ~start;
        }
        long billionths = Long.parseLong(text.substring(start, start + count) + "0".repeat(9 - count));
        long value = size() > BILLION ? billionths * (size() / BILLION) : billionths * size() / BILLION;
        return parsed.record(field, value + field.range().getMinimum()) ? start + count : ~start;
    }
}
