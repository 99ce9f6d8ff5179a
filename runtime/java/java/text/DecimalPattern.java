package java.text;

/** Reads one of the two halves of a {@link DecimalFormat}'s pattern. */
final class DecimalPattern {
    private final String pattern;
    private int position;

    private final String prefix;
    private final String suffix;
    private int multiplier = 1;
    /** The digits and the point, without the grouping separators. */
    private String digits = "";
    private int groupingSize = -1;
    private int exponentDigits;

    private DecimalPattern(String pattern, int start) {
        this.pattern = pattern;
        position = start;
        prefix = readAffix();
        readNumber();
        suffix = readAffix();
        if (position < pattern.length() && !isAt(";")) {
            throw failure("Malformed pattern");
        }
    }

    static void apply(String pattern, DecimalFormat format) {
        DecimalPattern positive = new DecimalPattern(pattern, 0);
        DecimalPattern negative = positive.position + 1 < pattern.length()
                ? new DecimalPattern(pattern, positive.position + 1)
                : positive;
        positive.applyDigits(format);
        boolean differs = !negative.prefix.equals(positive.prefix) || !negative.suffix.equals(positive.suffix);
        format.positivePrefix = positive.prefix;
        format.positiveSuffix = positive.suffix;
        format.negativePrefix = differs ? negative.prefix : DecimalFormat.MINUS + positive.prefix;
        format.negativeSuffix = negative.suffix;
    }

    private boolean isAt(String choices) {
        return position < pattern.length() && choices.indexOf(pattern.charAt(position)) >= 0;
    }

    private String readAffix() {
        String affix = "";
        boolean quoted = false;
        while (position < pattern.length() && (quoted || !isAt("#0,.;"))) {
            char unit = pattern.charAt(position++);
            if (unit != '\'') {
                affix += quoted ? unit : interpret(unit);
            } else if (isAt("'")) {
                affix += pattern.charAt(position++);
            } else {
                quoted = !quoted;
            }
        }
        if (quoted) {
            throw failure("Malformed pattern");
        }
        return affix;
    }

    private char interpret(char unit) {
        if (unit == '\u00A4') {
            throw new UnsupportedOperationException("Currency symbols are not known: " + pattern);
        }
        if (unit == '%' || unit == '\u2030') {
            if (multiplier != 1) {
                throw failure("Too many percent/per mille characters in pattern");
            }
            multiplier = unit == '%' ? 100 : 1000;
        }
        return unit == '-' ? DecimalFormat.MINUS : unit;
    }

    private void readNumber() {
        while (isAt("#0,.")) {
            char unit = pattern.charAt(position++);
            if (unit == ',') {
                groupingSize = 0;
                continue;
            }
            if (unit == '.' && digits.contains(".")) {
                throw failure("Multiple decimal separators in pattern");
            }
            if (unit == '0' && digits.contains("0") && digits.lastIndexOf('#') > digits.indexOf('0')) {
                throw failure("Unexpected '0' in pattern");
            }
            digits += unit;
            if (groupingSize >= 0 && !digits.contains(".")) {
                groupingSize++;
            }
        }
        if (isAt("E")) {
            for (position++; isAt("0"); position++) {
                exponentDigits++;
            }
            if (exponentDigits == 0) {
                throw failure("Malformed exponential pattern");
            }
        }
    }

    private void applyDigits(DecimalFormat format) {
        int point = digits.indexOf('.');
        String whole = point < 0 ? digits : digits.substring(0, point);
        String fraction = point < 0 ? "" : digits.substring(point + 1);
        if (groupingSize == 0 || whole.contains("0#") || fraction.contains("#0")) {
            throw failure("Malformed pattern");
        }
        // With a point and no zero, the digit next to the point is shown anyway.
        boolean impliesZero = point >= 0 && !digits.contains("0");
        format.minimumIntegerDigits = impliesZero && !whole.isEmpty() ? 1 : zeros(whole);
        format.maximumIntegerDigits = exponentDigits > 0 ? whole.length() : Integer.MAX_VALUE;
        format.minimumFractionDigits = impliesZero && whole.isEmpty() && !fraction.isEmpty() ? 1 : zeros(fraction);
        format.maximumFractionDigits = pattern.isEmpty() ? Integer.MAX_VALUE : fraction.length();
        format.separatorAlwaysShown = point >= 0 && (whole.isEmpty() || fraction.isEmpty());
        format.groupingUsed = groupingSize > 0 || pattern.isEmpty();
        format.groupingSize = pattern.isEmpty() ? 3 : Math.max(groupingSize, 0);
        format.exponentDigits = exponentDigits;
        format.multiplier = multiplier;
    }

    private static int zeros(String text) {
        return text.replace("#", "").length();
    }

    private IllegalArgumentException failure(String problem) {
        return new IllegalArgumentException(problem + " \"" + pattern + "\"");
    }
}
