// Bits, neighbours, exact arithmetic and parsing at the edges of double, float and long.
import java.util.function.Supplier;

public class FloatingBits {
    static void attempt(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (ArithmeticException | IllegalArgumentException e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        double[] edges = {
            0.0, -0.0, 1, -0.1, 2.5, 65519.9, 0x1p-25, 0x1p-149, -0x1p-1022, Double.MIN_VALUE, Double.MAX_VALUE,
            0x1.fffffffffffffp52, Double.NEGATIVE_INFINITY, Double.NaN,
        };
        for (double value : edges) {
            float single = (float) value;
            long bits = Double.doubleToLongBits(value);
            System.out.println(Double.toHexString(value) + " " + bits + " " + Double.longBitsToDouble(bits) + " " + Double.hashCode(value));
            System.out.println(Float.toHexString(single) + " " + Float.intBitsToFloat(Float.floatToIntBits(single)));
            System.out.println(Math.nextUp(value) + " " + Math.nextDown(single) + " " + Math.ulp(value) + " " + Math.getExponent(value));
            System.out.println(Math.scalb(value, -1030) + " " + Math.IEEEremainder(value, 1) + " " + Math.round(value) + " " + Math.rint(value));
            System.out.println(Math.fma(value, 10, 1) + " " + Math.min(value, 0.0) + " " + Float.float16ToFloat(Float.floatToFloat16(single)));
        }
        System.out.println(Math.cbrt(-27) + " " + Math.hypot(3e300, 4e300) + " " + Math.log10(1e15) + " " + Math.pow(10, 22));
        System.out.println(Math.pow(3, 33) + " " + Math.pow(-1, Double.POSITIVE_INFINITY) + " " + Math.tanh(-40) + " " + Math.expm1(-0.0));

        String[] texts = {"0x1.8p1", "0x1.000001000000001p0", "1.00000017881393432617187499", "2.4703282292062328e-324", " 1e ", "1..2"};
        for (String text : texts) {
            attempt(() -> Double.parseDouble(text) + " " + Float.parseFloat(text));
        }
        attempt(() -> Long.parseUnsignedLong("18446744073709551615") + " " + Long.decode("-0x8000000000000000"));
        attempt(() -> Long.parseUnsignedLong("18446744073709551616"));
        attempt(() -> Integer.parseUnsignedInt("4294967296x"));
        attempt(() -> Integer.parseInt("a2147483648", 1, 11, 10));
        attempt(() -> Short.decode("0x8000"));
        attempt(() -> Math.multiplyHigh(Long.MIN_VALUE + 5, 0x123456789ABCDEFL) + " " + Math.unsignedMultiplyHigh(-3, -5));
        attempt(() -> Math.powExact(-2L, 63) + " " + Math.unsignedPowExact(3, 20));
        attempt(() -> Math.powExact(2L, 63));
        attempt(() -> Math.clamp(1.0, 0.0, -0.0));
        attempt(() -> Long.compress(0xCAFEBABE12345678L, 0xFF00FFF0F0F0000FL) + " " + Long.expand(-77, 0xFF00FFF0F0F0000FL));
        System.out.println((Long.valueOf(127) == Long.valueOf(127)) + " " + Double.valueOf(0).equals(-0.0) + " " + Long.valueOf(1).equals(1));
    }
}
