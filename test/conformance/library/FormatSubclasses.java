import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.DecimalFormat;
import java.text.FieldPosition;
import java.text.Format;
import java.text.NumberFormat;
import java.text.ParseException;
import java.text.ParsePosition;

public class FormatSubclasses {
    static class Coins extends Format {
        @Override
        public StringBuffer format(Object amount, StringBuffer target, FieldPosition position) {
            return target.append(amount).append('c');
        }

        @Override
        public Object parseObject(String text, ParsePosition position) {
            int end = text.indexOf('c', position.getIndex());
            if (end < 0) {
                position.setErrorIndex(text.length());
                return null;
            }
            position.setIndex(end + 1);
            return Integer.valueOf(text.substring(0, end));
        }
    }

    static class Kinds extends NumberFormat {
        @Override
        public StringBuffer format(double number, StringBuffer target, FieldPosition position) {
            return target.append("double ").append(number);
        }

        @Override
        public StringBuffer format(long number, StringBuffer target, FieldPosition position) {
            return target.append("long ").append(number);
        }

        @Override
        public Number parse(String text, ParsePosition position) {
            position.setIndex(text.length());
            return text.length();
        }
    }

    public static void main(String[] args) throws ParseException {
        System.out.println(new Coins().format(5) + " " + new Coins().parseObject("12c"));
        for (Format format : new Format[] {new Coins(), new Kinds(), new DecimalFormat("0'!'")}) {
            try {
                System.out.println(format.parseObject("12"));
            } catch (ParseException e) {
                System.out.println(e.getMessage() + " at " + e.getErrorOffset());
            }
        }
        Object[] numbers = {
            1234, -0.5, BigInteger.TEN, BigInteger.TWO.pow(64), new BigDecimal("2.25"), 0.0 / 0, -1.0 / 0
        };
        for (Object number : numbers) {
            System.out.print(new Kinds().format(number));
            for (String pattern : new String[] {"#,##0.##", "$#.0;(#)", "0.#E0", "0."}) {
                for (int field : new int[] {NumberFormat.INTEGER_FIELD, NumberFormat.FRACTION_FIELD}) {
                    FieldPosition position = new FieldPosition(field);
                    position.setEndIndex(99);
                    StringBuffer text = new DecimalFormat(pattern).format(number, new StringBuffer("="), position);
                    System.out.print((field == 0 ? text : "") + " " + position.getBeginIndex() + "-"
                            + position.getEndIndex());
                }
            }
            System.out.println();
        }
        NumberFormat[] readers = {new DecimalFormat(), new DecimalFormat("$0.0'!'"), NumberFormat.getIntegerInstance()};
        for (String text : "x12.5y x1,234, x-3E2 x$4.5! x$4.5 x$! xNaN x x.5 x7.".split(" ")) {
            for (NumberFormat reader : readers) {
                ParsePosition position = new ParsePosition(1);
                Number number = reader.parse(text, position);
                System.out.print(number + " " + position.getIndex() + " " + position.getErrorIndex() + "; ");
            }
            System.out.println(text);
        }
        FieldPosition field = new FieldPosition(1);
        field.setBeginIndex(2);
        field.setEndIndex(3);
        System.out.println(field + " " + field.hashCode() + " " + field.equals(new FieldPosition(1)));
        ParsePosition start = new ParsePosition(4);
        System.out.println(start + " " + start.hashCode() + " " + start.equals(new ParsePosition(4)));
    }
}
