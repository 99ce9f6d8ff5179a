import java.math.BigDecimal;
import java.util.Arrays;

/** The sign of zero survives each operation. Products are left out: see "LuaJIT on ARM" in docs/semantics.md. */
public class SignedZeros {
    static double[] values = {0.0, -0.0, 0.25, -0.25, 1.0, -1.0, 3.0, -3.0};

    public static void main(String[] args) {
        for (double x : values) {
            float f = (float) x;
            print(-x, 0 - x, x + x, x - x, x % 1, x % -3, 0 / x, f, -f, f % 1, (double) (long) x, (double) (int) x);
            print(Math.floor(x), Math.ceil(x), Math.rint(x), Math.abs(x), Math.signum(x), Math.copySign(0, x));
            print(Math.min(x, 0), Math.max(x, -0.0), Math.IEEEremainder(x, 1), Math.scalb(x, -2000), Math.pow(x, 3));
            print(Math.cbrt(x == 0 ? x : 8), Math.clamp(x, -0.0, 0.0), Math.round(x));
            print(Double.parseDouble("" + x), Float.parseFloat("" + x), Double.parseDouble(Double.toHexString(x)));
            print(Double.longBitsToDouble(Double.doubleToLongBits(x)), Float.intBitsToFloat(Float.floatToIntBits(f)));
            print(new BigDecimal(x).doubleValue(), Double.compare(x, 0), Double.hashCode(x));
        }
        for (double zero : Arrays.copyOf(values, 2)) {
            print(Math.sqrt(zero), Math.sin(zero), Math.tan(zero), Math.asin(zero), Math.atan(zero), Math.sinh(zero));
            print(Math.tanh(zero), Math.expm1(zero), Math.log1p(zero), Math.toRadians(zero), Math.toDegrees(zero));
            print(Math.atan2(zero, 1), Math.atan2(zero, -1), Math.nextUp(-Double.MIN_VALUE), Math.hypot(zero, zero));
        }
    }

    static void print(double... numbers) {
        System.out.println(Arrays.toString(numbers));
    }
}
