// Seeded operands around the limb and algorithm boundaries of BigInteger and BigDecimal, folded into checksums.
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;

public class BigNumberIdentities {
    static final Random RANDOM = new Random(5);

    static BigInteger integer() {
        int bits = RANDOM.nextInt(200);
        BigInteger value = RANDOM.nextInt(3) == 0
                ? BigInteger.ONE.shiftLeft(bits / 24 * 24).subtract(BigInteger.valueOf(RANDOM.nextInt(2)))
                : new BigInteger(bits, RANDOM);
        return RANDOM.nextBoolean() ? value : value.negate();
    }

    static BigDecimal decimal() {
        return BigDecimal.valueOf(RANDOM.nextLong() >> RANDOM.nextInt(64), RANDOM.nextInt(-4, 12));
    }

    static MathContext context() {
        return new MathContext(RANDOM.nextInt(1, 22), RoundingMode.valueOf(RANDOM.nextInt(7)));
    }

    static <T> void fold(String label, Supplier<T> operands, BiFunction<T, T, Object> operation) {
        int checksum = 0;
        String last = "";
        for (int round = 0; round < 8; round++) {
            try {
                last = String.valueOf(operation.apply(operands.get(), operands.get()));
            } catch (ArithmeticException e) {
                last = e.getMessage();
            }
            checksum = checksum * 31 + last.hashCode();
        }
        System.out.println(label + ": " + checksum + " " + last);
    }

    public static void main(String[] args) {
        Supplier<BigInteger> integers = BigNumberIdentities::integer;
        fold("add", integers, BigInteger::add);
        fold("subtract", integers, BigInteger::subtract);
        fold("multiply", integers, BigInteger::multiply);
        fold("divide", integers, (a, b) -> Arrays.toString(a.multiply(a).divideAndRemainder(b)));
        fold("gcd", integers, (a, b) -> a.multiply(b).gcd(b.multiply(BigInteger.valueOf(3000000019L))));
        fold("inverse", integers, (a, b) -> a.modInverse(b.abs().mod(BigInteger.TEN.pow(12)).setBit(0)));
        fold("bits", integers, (a, b) -> a.xor(b).andNot(a.shiftRight(30)).or(b.shiftLeft(7)).toString(16));
        fold("sqrt", integers, (a, b) -> a.abs().sqrt());
        fold("narrow", integers, (a, b) -> a.longValue() + " " + a.floatValue() + " " + b.doubleValue() + " " + a.hashCode());
        fold("bytes", integers, (a, b) -> new BigInteger(a.toByteArray()).equals(a) + " " + b.bitCount());

        BigInteger large = BigInteger.valueOf(3).pow(1500);
        BigInteger product = large.multiply(large.add(BigInteger.TWO));
        System.out.println("large: " + product.hashCode() + " " + product.divide(large).toString().hashCode());
        System.out.println("modPow: " + BigInteger.TEN.modPow(BigInteger.valueOf(-123456789), BigInteger.valueOf(7).pow(40)));
        System.out.println("primes: " + BigInteger.probablePrime(12, RANDOM) + " " + BigInteger.TEN.pow(9).nextProbablePrime());
        System.out.println("pseudoprime: " + new BigInteger("3825123056546413051").isProbablePrime(50));

        Supplier<BigDecimal> decimals = BigNumberIdentities::decimal;
        fold("rounded sum", decimals, (a, b) -> a.add(b, context()));
        fold("far sum", decimals, (a, b) -> a.subtract(b.scaleByPowerOfTen(-100_000), context()));
        fold("quotient", decimals, (a, b) -> a.divide(b, context()));
        fold("exact quotient", decimals, (a, b) -> a.divide(new BigDecimal("0.0640")));
        fold("remainder", decimals, (a, b) -> Arrays.toString(a.divideAndRemainder(b)));
        fold("root", decimals, (a, b) -> a.abs().sqrt(context()));
        fold("power", decimals, (a, b) -> a.pow(-5, context()));
        fold("text", decimals, (a, b) -> a.toEngineeringString() + " " + b.stripTrailingZeros().toPlainString());
        fold("binary", decimals, (a, b) -> new BigDecimal(a.doubleValue()) + " " + b.floatValue());
    }
}
