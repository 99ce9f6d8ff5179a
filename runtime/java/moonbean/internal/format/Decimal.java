package moonbean.internal.format;

import java.math.BigDecimal;
import moonbean.internal.Bytes;
import moonbean.internal.OutOfLine;
import moonbean.internal.Raw;

/** A magnitude as its digits. The JVM rounds a double's shortest decimal, not its exact value: 1.005 gives 1.01. */
final class Decimal {
    /** With no leading zero, so empty for zero. */
    private String digits;

    /** How many digits stand before the point. */
    private int point;

    Decimal(String digits, int point) {
        int zeros = 0;
        while (zeros < Raw.length(digits) && Bytes.at(digits, zeros + 1) == '0') {
            zeros++;
        }
        this.digits = Bytes.sub(digits, zeros + 1, -1);
        this.point = this.digits.isEmpty() ? 1 : point - zeros;
    }

    static Decimal of(double magnitude) {
        String text = Double.toString(magnitude);
        int dot = text.indexOf('.');
        int mark = text.indexOf('E');
        if (mark < 0) {
            return new Decimal(text.substring(0, dot) + text.substring(dot + 1), dot);
        }
        int exponent = Integer.parseInt(text.substring(mark + 1));
        return new Decimal(text.substring(0, 1) + text.substring(2, mark), exponent + 1);
    }

    /** The digits of its magnitude. */
    static Decimal of(BigDecimal number) {
        String digits = number.unscaledValue().abs().toString();
        return new Decimal(digits, Raw.length(digits) - number.scale());
    }

    static String zeros(int count) {
        return Bytes.rep("0", count);
    }

    /** The power of ten of the first digit. */
    int exponent() {
        return point - 1;
    }

    /** Rounds half up to so many leading digits. */
    void round(int count) {
        if (count >= Raw.length(digits)) {
            return;
        }
        if (count < 0 || Bytes.at(digits, count + 1) < '5') {
            digits = Bytes.sub(digits, 1, Math.max(count, 0));
            return;
        }
        int last = count - 1;
        while (last >= 0 && Bytes.at(digits, last + 1) == '9') {
            last--;
        }
        if (last < 0) {
            digits = "1";
            point++;
        } else {
            digits = Bytes.sub(digits, 1, last) + (char) (Bytes.at(digits, last + 1) + 1);
        }
    }

    /** Moves the point to just after the first digit. */
    void normalize() {
        point = 1;
    }

    String whole() {
        return point > 0 ? slice(0, point) : "0";
    }

    String fraction(int places) {
        return slice(point, point + places);
    }

    @OutOfLine
    private String slice(int from, int to) {
        int start = Math.max(from, 0);
        int end = Math.min(to, Raw.length(digits));
        return start >= end
                ? zeros(to - from)
                : zeros(start - from) + Bytes.sub(digits, start + 1, end) + zeros(to - end);
    }
}
