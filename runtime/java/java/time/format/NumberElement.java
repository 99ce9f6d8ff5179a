package java.time.format;

import java.time.DateTimeException;
import java.time.temporal.TemporalField;

/** A field as a decimal number. With a base other than 0, it shows only its last digits, as "yy" does. */
record NumberElement(TemporalField field, int minWidth, int maxWidth, SignStyle signs, int base) implements Element {
    int fixedWidth() {
        return minWidth == maxWidth && signs == SignStyle.NOT_NEGATIVE ? minWidth : 0;
    }

    public boolean print(Printing printing) {
        if (printing.leavesOut(field)) {
            return false;
        }
        long value = printing.value.getLong(field);
        value = base == 0 ? value : Math.abs(value) % 100;
        String digits = ("" + value).substring(value < 0 ? 1 : 0);
        if (digits.length() > maxWidth) {
            throw unprintable(value, "exceeds the maximum print width of " + maxWidth);
        }
        if (value < 0 && signs == SignStyle.NOT_NEGATIVE) {
            throw unprintable(value, "cannot be negative according to the SignStyle");
        }
        boolean hasPlus = signs == SignStyle.ALWAYS || signs == SignStyle.EXCEEDS_PAD && digits.length() > minWidth;
        printing.text.append(signs == SignStyle.NEVER ? "" : value < 0 ? "-" : hasPlus ? "+" : "");
        printing.text.append("0".repeat(Math.max(0, minWidth - digits.length()))).append(digits);
        return true;
    }

    private DateTimeException unprintable(long value, String reason) {
        return new DateTimeException("Field " + field + " cannot be printed as the value " + value + " " + reason);
    }

    public int parse(Parsed parsed, String text, int at) {
        return parse(parsed, text, at, 0);
    }

    int parse(Parsed parsed, String text, int at, int reserved) {
        boolean isStrict = !parsed.isLenient || fixedWidth() > 0 && reserved > 0;
        boolean hasPlus = text.startsWith("+", at);
        boolean hasMinus = text.startsWith("-", at);
        if (hasPlus || hasMinus ? !allowsSign(hasPlus, isStrict) : signs == SignStyle.ALWAYS && isStrict) {
            return ~at;
        }
        int start = hasPlus || hasMinus ? at + 1 : at;
        int fewest = isStrict ? minWidth : 1;
        int available = countDigits(text, start, (isStrict ? maxWidth : 9) + reserved);
        if (available < fewest) {
            return ~start;
        }
        int count = Math.min(Math.max(fewest, available - reserved), 18);
        long value = Long.parseLong(text.substring(start, start + count));
        boolean needsPlus = count > minWidth;
        if (isStrict && (hasMinus ? value == 0 : signs == SignStyle.EXCEEDS_PAD && hasPlus != needsPlus)) {
            return ~at;
        }
        value = hasMinus ? -value : base != 0 && count == 2 ? base + Math.floorMod(value - base, 100) : value;
        return parsed.record(field, value) ? start + count : ~start;
    }

    private boolean allowsSign(boolean isPlus, boolean isStrict) {
        return switch (signs) {
            case NORMAL -> !isPlus || !isStrict;
            case ALWAYS, EXCEEDS_PAD -> true;
            default -> !isStrict && minWidth != maxWidth;
        };
    }

    static int countDigits(String text, int start, int most) {
        int end = start;
        while (end < text.length() && end - start < most && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end - start;
    }
}
