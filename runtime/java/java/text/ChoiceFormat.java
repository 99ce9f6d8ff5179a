package java.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

public class ChoiceFormat extends NumberFormat {
    private double[] limits;
    private String[] formats;

    public ChoiceFormat(String pattern) {
        read(pattern);
    }

    public ChoiceFormat(double[] limits, String[] formats) {
        setChoices(limits, formats);
    }

    public static final double nextDouble(double value) {
        return Math.nextUp(value);
    }

    public static final double previousDouble(double value) {
        return Math.nextDown(value);
    }

    public void applyPattern(String pattern) {
        read(pattern);
    }

    private void read(String pattern) {
        List<Double> bounds = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        StringBuilder piece = new StringBuilder();
        boolean isQuoted = false;
        for (int at = 0; at < pattern.length(); at++) {
            char unit = pattern.charAt(at);
            boolean isInText = bounds.size() > texts.size();
            if (unit == '\'' && !pattern.startsWith("''", at)) {
                isQuoted = !isQuoted;
            } else if (!isQuoted && !isInText && (unit == '#' || unit == '<' || unit == '\u2264')) {
                double limit = limitOf(piece.toString());
                bounds.add(unit == '<' && !Double.isInfinite(limit) ? Math.nextUp(limit) : limit);
                if (bounds.size() > 1 && bounds.getLast() <= bounds.get(bounds.size() - 2)) {
                    throw new IllegalArgumentException("Incorrect order of intervals, must be in ascending order");
                }
                piece.setLength(0);
            } else if (!isQuoted && isInText && unit == '|') {
                texts.add(piece.toString());
                piece.setLength(0);
            } else {
                piece.append(unit);
                at += unit == '\'' ? 1 : 0;
            }
        }
        texts.add(piece.toString());
        limits = new double[bounds.size()];
        formats = new String[bounds.size()];
        for (int index = 0; index < limits.length; index++) {
            limits[index] = bounds.get(index);
            formats[index] = texts.get(index);
        }
    }

    private static double limitOf(String text) {
        if (text.isEmpty()) {
            throw new IllegalArgumentException("Each interval must contain a number before a format");
        }
        return Double.parseDouble(text.replace("\u221E", "Infinity"));
    }

    public void setChoices(double[] newLimits, String[] newFormats) {
        if (newLimits.length != newFormats.length) {
            throw new IllegalArgumentException("Input arrays must be of the same length.");
        }
        limits = newLimits.clone();
        formats = newFormats.clone();
    }

    public double[] getLimits() {
        return limits.clone();
    }

    public Object[] getFormats() {
        return formats.clone();
    }

    public StringBuffer format(long number, StringBuffer target, FieldPosition position) {
        return format((double) number, target, position);
    }

    public StringBuffer format(double number, StringBuffer target, FieldPosition position) {
        int index = 0;
        while (index + 1 < limits.length && number >= limits[index + 1]) {
            index++;
        }
        return target.append(formats[index]);
    }

    public Number parse(String text, ParsePosition position) {
        int start = position.getIndex();
        double number = Double.NaN;
        for (int index = 0; index < formats.length; index++) {
            if (text.startsWith(formats[index], start) && start + formats[index].length() > position.getIndex()) {
                position.setIndex(start + formats[index].length());
                number = limits[index];
            }
        }
        if (position.getIndex() == start) {
            position.setErrorIndex(start);
        }
        return number;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ChoiceFormat that && Arrays.equals(limits, that.limits)
                && Arrays.equals(formats, that.formats);
    }

    @Override
    public int hashCode() {
        return limits.length ^ (formats.length == 0 ? 0 : formats[formats.length - 1].hashCode());
    }
}
