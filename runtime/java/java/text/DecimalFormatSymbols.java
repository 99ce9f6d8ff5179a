package java.text;

import java.io.Serializable;
import java.util.Locale;
import java.util.Objects;
import moonbean.internal.Core;
import moonbean.internal.format.NumberSymbols;

public class DecimalFormatSymbols implements Cloneable, Serializable {
    private final Locale locale;
    private char decimalSeparator;
    private char groupingSeparator;
    private char minusSign = '-';
    private String infinity = "\u221E";
    private String notANumber = "NaN";
    private String exponentSeparator = "E";

    public DecimalFormatSymbols() {
        this(Locale.getDefault());
    }

    public DecimalFormatSymbols(Locale locale) {
        NumberSymbols symbols = NumberSymbols.of(Objects.requireNonNull(locale));
        this.locale = locale;
        decimalSeparator = symbols.point.charAt(0);
        groupingSeparator = symbols.separator.charAt(0);
        if (locale.getLanguage().equals("ru")) {
            notANumber = "\u043D\u0435\u00A0\u0447\u0438\u0441\u043B\u043E";
        } else if (locale.toString().equals("zh_TW")) {
            notANumber = "\u975E\u6578\u503C";
        } else if (locale.toString().equals("en_AU")) {
            exponentSeparator = "e";
        }
    }

    public static final DecimalFormatSymbols getInstance() {
        return new DecimalFormatSymbols();
    }

    public static final DecimalFormatSymbols getInstance(Locale locale) {
        return new DecimalFormatSymbols(locale);
    }

    public Locale getLocale() {
        return locale;
    }

    public char getDecimalSeparator() {
        return decimalSeparator;
    }

    public void setDecimalSeparator(char value) {
        decimalSeparator = value;
    }

    public char getGroupingSeparator() {
        return groupingSeparator;
    }

    public void setGroupingSeparator(char value) {
        groupingSeparator = value;
    }

    public char getMinusSign() {
        return minusSign;
    }

    public void setMinusSign(char value) {
        minusSign = value;
    }

    public String getInfinity() {
        return infinity;
    }

    public void setInfinity(String value) {
        infinity = value;
    }

    public String getNaN() {
        return notANumber;
    }

    public void setNaN(String value) {
        notANumber = value;
    }

    public String getExponentSeparator() {
        return exponentSeparator;
    }

    public void setExponentSeparator(String value) {
        exponentSeparator = value;
    }

    @Override
    public Object clone() {
        return Core.copyObject(this);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DecimalFormatSymbols that && state().equals(that.state());
    }

    @Override
    public int hashCode() {
        return state().hashCode();
    }

    String state() {
        return locale + " " + decimalSeparator + groupingSeparator + minusSign + infinity + " " + notANumber + " "
                + exponentSeparator;
    }
}
