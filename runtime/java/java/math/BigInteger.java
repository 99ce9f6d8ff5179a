package java.math;

import java.util.Objects;
import java.util.Random;
import moonbean.internal.number.FloatFormat;
import moonbean.internal.number.IntegerText;

/** An immutable whole number of any size. */
public class BigInteger extends Number implements Comparable<BigInteger> {
    public static final BigInteger ZERO = new BigInteger(0, new double[0]);
    public static final BigInteger ONE = new BigInteger(1, new double[] {1});
    public static final BigInteger TWO = new BigInteger(1, new double[] {2});
    public static final BigInteger TEN = new BigInteger(1, new double[] {10});

    private final int sign;
    final double[] limbs;

    BigInteger(int sign, double[] limbs) {
        this.sign = limbs.length == 0 ? 0 : sign;
        this.limbs = limbs;
    }

    private BigInteger(BigInteger value) {
        this(value.sign, value.limbs);
    }

    public BigInteger(byte[] bytes) {
        this(bytes, 0, bytes.length);
    }

    public BigInteger(byte[] bytes, int offset, int length) {
        if (bytes.length == 0) {
            throw new NumberFormatException("Zero length BigInteger");
        }
        Objects.checkFromIndexSize(offset, length, bytes.length);
        boolean negative = length > 0 && bytes[offset] < 0;
        this(negative ? -1 : 1, TwosComplement.fromBytes(bytes, offset, length, negative));
    }

    public BigInteger(int signum, byte[] magnitude) {
        this(signum, magnitude, 0, magnitude.length);
    }

    public BigInteger(int signum, byte[] magnitude, int offset, int length) {
        if (signum < -1 || signum > 1) {
            throw new NumberFormatException("Invalid signum value");
        }
        Objects.checkFromIndexSize(offset, length, magnitude.length);
        this(signum, TwosComplement.fromBytes(magnitude, offset, length, false));
        if (signum == 0 && limbs.length > 0) {
            throw new NumberFormatException("signum-magnitude mismatch");
        }
    }

    public BigInteger(String text) {
        this(text, 10);
    }

    public BigInteger(String text, int radix) {
        int start = IntegerText.signLength(text);
        if (!IntegerText.isRadix(radix)) {
            throw new NumberFormatException("Radix out of range");
        }
        if (text.indexOf('-', start) >= 0 || text.indexOf('+', start) >= 0) {
            throw new NumberFormatException("Illegal embedded sign character");
        }
        if (start == text.length()) {
            throw new NumberFormatException("Zero length BigInteger");
        }
        this(text.charAt(0) == '-' ? -1 : 1, LimbText.parse(text, start, radix));
    }

    public BigInteger(int bits, Random random) {
        if (bits < 0) {
            throw new IllegalArgumentException("numBits must be non-negative");
        }
        byte[] bytes = new byte[Math.ceilDiv(bits, 8)];
        if (bits > 0) {
            random.nextBytes(bytes);
            bytes[0] &= (byte) (0xFF >> (8 * bytes.length - bits));
        }
        this(1, bytes);
    }

    public BigInteger(int bitLength, int certainty, Random random) {
        this(Primes.random(bitLength, certainty, random));
    }

    public static BigInteger probablePrime(int bitLength, Random random) {
        return Primes.random(bitLength, 100, random);
    }

    public static BigInteger valueOf(long value) {
        double magnitude = Math.abs((double) value);
        if (magnitude < 0x1p48) {
            BigInteger constant = value == 0 ? ZERO : value == 1 ? ONE : value == 2 ? TWO : value == 10 ? TEN : null;
            return constant != null ? constant : new BigInteger(value < 0 ? -1 : 1, Limbs.of(magnitude));
        }
        long bits = Math.abs(value);
        return new BigInteger(value < 0 ? -1 : 1, new double[] {(int) bits & 0xFFFFFF, (int) (bits >> 24) & 0xFFFFFF, bits >>> 48});
    }

    public int signum() {
        return sign;
    }

    public BigInteger negate() {
        return new BigInteger(-sign, limbs);
    }

    public BigInteger abs() {
        return sign < 0 ? negate() : this;
    }

    public BigInteger add(BigInteger other) {
        return plus(other.sign, other.limbs);
    }

    public BigInteger subtract(BigInteger other) {
        return plus(-other.sign, other.limbs);
    }

    private BigInteger plus(int otherSign, double[] otherLimbs) {
        if (otherSign == 0) {
            return this;
        }
        if (sign == otherSign) {
            return new BigInteger(sign, Limbs.add(limbs, otherLimbs));
        }
        int order = Limbs.compare(limbs, otherLimbs);
        if (order == 0) {
            return ZERO;
        }
        return order > 0
                ? new BigInteger(sign, Limbs.subtract(limbs, otherLimbs))
                : new BigInteger(otherSign, Limbs.subtract(otherLimbs, limbs));
    }

    public BigInteger multiply(BigInteger other) {
        if (other.sign == 0 || sign == 0) {
            return ZERO;
        }
        return new BigInteger(sign == other.sign ? 1 : -1, LimbProducts.multiply(limbs, other.limbs));
    }

    public BigInteger parallelMultiply(BigInteger other) {
        return multiply(other);
    }

    public BigInteger divide(BigInteger divisor) {
        return divideAndRemainder(divisor)[0];
    }

    public BigInteger remainder(BigInteger divisor) {
        return divideAndRemainder(divisor)[1];
    }

    public BigInteger[] divideAndRemainder(BigInteger divisor) {
        if (divisor.sign == 0) {
            throw new ArithmeticException("BigInteger divide by zero");
        }
        double[][] parts = LimbDivision.divide(limbs, divisor.limbs);
        return new BigInteger[] {of(sign == divisor.sign ? 1 : -1, parts[0]), of(sign, parts[1])};
    }

    private static BigInteger of(int sign, double[] limbs) {
        return limbs.length == 0 ? ZERO : new BigInteger(sign, limbs);
    }

    public BigInteger mod(BigInteger modulus) {
        BigInteger rest = remainder(checkModulus(modulus));
        return rest.sign < 0 ? rest.add(modulus) : rest;
    }

    public BigInteger modPow(BigInteger exponent, BigInteger modulus) {
        checkModulus(modulus);
        return Modular.power(exponent.sign < 0 ? modInverse(modulus) : this, exponent.abs(), modulus);
    }

    public BigInteger modInverse(BigInteger modulus) {
        return Modular.inverse(this, checkModulus(modulus));
    }

    private static BigInteger checkModulus(BigInteger modulus) {
        if (modulus.sign <= 0) {
            throw new ArithmeticException("BigInteger: modulus not positive");
        }
        return modulus;
    }

    public BigInteger pow(int exponent) {
        if (exponent < 0) {
            throw new ArithmeticException("Negative exponent");
        }
        if (exponent <= 1) {
            return exponent == 0 ? ONE : this;
        }
        int twos = Math.max(getLowestSetBit(), 0);
        checkSize((Limbs.bitLength(limbs) - 1.0) * exponent + 1);
        if (twos > 0) {
            return shiftRight(twos).pow(exponent).shiftLeft(twos * exponent);
        }
        BigInteger root = pow(exponent / 2);
        return exponent % 2 == 0 ? root.multiply(root) : root.multiply(root).multiply(this);
    }

    private static void checkSize(double bits) {
        if (bits > Integer.MAX_VALUE) {
            throw new ArithmeticException("BigInteger would overflow supported range");
        }
    }

    public BigInteger sqrt() {
        if (sign < 0) {
            throw new ArithmeticException("Negative BigInteger");
        }
        if (limbs.length <= 2) {
            return valueOf((long) Math.sqrt(Limbs.top(limbs, 0)));
        }
        // The root of the upper half is so close that one Newton step leaves an excess of at most one.
        int shift = bitLength() / 4 - 1;
        BigInteger root = shiftRight(2 * shift).sqrt().shiftLeft(shift);
        root = root.add(divide(root)).shiftRight(1);
        return root.multiply(root).compareTo(this) > 0 ? root.subtract(ONE) : root;
    }

    public BigInteger[] sqrtAndRemainder() {
        BigInteger root = sqrt();
        return new BigInteger[] {root, subtract(root.multiply(root))};
    }

    public BigInteger gcd(BigInteger other) {
        return of(1, LimbDivision.gcd(limbs, other.limbs));
    }

    public boolean isProbablePrime(int certainty) {
        return certainty <= 0 || Primes.isPrime(abs());
    }

    public BigInteger nextProbablePrime() {
        if (sign < 0) {
            throw new ArithmeticException("start < 0: " + this);
        }
        return Primes.next(this);
    }

    public BigInteger shiftLeft(int count) {
        return shift(count);
    }

    public BigInteger shiftRight(int count) {
        return shift(-(double) count);
    }

    private BigInteger shift(double left) {
        if (sign == 0 || left == 0) {
            return this;
        }
        if (left > 0) {
            checkSize(Limbs.bitLength(limbs) + left);
            return new BigInteger(sign, Limbs.shiftLeft(limbs, (int) left));
        }
        return sign < 0 ? not().shift(left).not() : of(1, Limbs.shiftRight(limbs, (int) -left));
    }

    public BigInteger not() {
        return negate().subtract(ONE);
    }

    public BigInteger and(BigInteger other) {
        return TwosComplement.combine(this, other, (a, b) -> a & b);
    }

    public BigInteger or(BigInteger other) {
        return TwosComplement.combine(this, other, (a, b) -> a | b);
    }

    public BigInteger xor(BigInteger other) {
        return TwosComplement.combine(this, other, (a, b) -> a ^ b);
    }

    public BigInteger andNot(BigInteger other) {
        return TwosComplement.combine(this, other, (a, b) -> a & ~b);
    }

    public boolean testBit(int index) {
        if (index < 0) {
            throw new ArithmeticException("Negative bit address");
        }
        boolean set = ((int) Limbs.at(limbs, index / Limbs.BITS) >> index % Limbs.BITS & 1) != 0;
        // Negation inverts the bits above the lowest one that is set.
        return sign < 0 && index > getLowestSetBit() ? !set : set;
    }

    public BigInteger setBit(int index) {
        return testBit(index) ? this : add(ONE.shiftLeft(index));
    }

    public BigInteger clearBit(int index) {
        return testBit(index) ? subtract(ONE.shiftLeft(index)) : this;
    }

    public BigInteger flipBit(int index) {
        return testBit(index) ? clearBit(index) : setBit(index);
    }

    public int getLowestSetBit() {
        for (int index = 0; index < limbs.length; index++) {
            if (limbs[index] != 0) {
                return index * Limbs.BITS + Integer.numberOfTrailingZeros((int) limbs[index]);
            }
        }
        return -1;
    }

    public int bitLength() {
        return Limbs.bitLength(TwosComplement.significantBits(this));
    }

    public int bitCount() {
        int count = 0;
        for (double limb : TwosComplement.significantBits(this)) {
            count += Integer.bitCount((int) limb);
        }
        return count;
    }

    @Override
    public int compareTo(BigInteger other) {
        if (sign != other.sign) {
            return sign < other.sign ? -1 : 1;
        }
        return sign < 0 ? Limbs.compare(other.limbs, limbs) : Limbs.compare(limbs, other.limbs);
    }

    public BigInteger min(BigInteger other) {
        return compareTo(other) < 0 ? this : other;
    }

    public BigInteger max(BigInteger other) {
        return compareTo(other) > 0 ? this : other;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof BigInteger that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        // The JVM folds 32-bit words, highest first.
        int hash = 0;
        int word = 0;
        for (int index = limbs.length * 3 - 1; index >= 0; index--) {
            word = word * 256 + TwosComplement.byteAt(limbs, index);
            if (index % 4 == 0) {
                hash = 31 * hash + word;
                word = 0;
            }
        }
        return hash * sign;
    }

    @Override
    public String toString() {
        return toString(10);
    }

    public String toString(int radix) {
        String digits = LimbText.toString(limbs, IntegerText.isRadix(radix) ? radix : 10);
        return sign < 0 ? "-" + digits : digits;
    }

    public byte[] toByteArray() {
        return TwosComplement.toBytes(this);
    }

    @Override
    public int intValue() {
        return (int) longValue();
    }

    @Override
    public long longValue() {
        long bits = (long) (Limbs.at(limbs, 0) + Limbs.at(limbs, 1) * Limbs.BASE) + ((long) Limbs.at(limbs, 2) << 48);
        return sign < 0 ? -bits : bits;
    }

    @Override
    public float floatValue() {
        return (float) roundTo(FloatFormat.FLOAT);
    }

    @Override
    public double doubleValue() {
        return limbs.length <= 2 ? sign * Limbs.top(limbs, 0) : roundTo(FloatFormat.DOUBLE);
    }

    private double roundTo(FloatFormat format) {
        int dropped = Math.max(Limbs.bitLength(limbs) - 60, 0);
        long kept = abs().shiftRight(dropped).longValue();
        return sign * format.round(dropped > 0 && getLowestSetBit() < dropped ? kept | 1 : kept, dropped);
    }

    public long longValueExact() {
        return exactValue(Long.SIZE, "long");
    }

    public int intValueExact() {
        return (int) exactValue(Integer.SIZE, "int");
    }

    public short shortValueExact() {
        return (short) exactValue(Short.SIZE, "short");
    }

    public byte byteValueExact() {
        return (byte) exactValue(Byte.SIZE, "byte");
    }

    private long exactValue(int size, String type) {
        if (bitLength() >= size) {
            throw new ArithmeticException("BigInteger out of " + type + " range");
        }
        return longValue();
    }
}
