import java.math.*;
import java.time.*;
import java.time.temporal.ChronoUnit;
import java.util.*;
import java.util.concurrent.*;

/** Seeded operations on big numbers, bit sets and durations. The argument is the number of rounds. */
public class RandomNumbers {
    static Random random;

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 60;
        for (int round = 0; round < rounds; round++) {
            random = new Random(round * 7919L);
            System.out.println("== numbers " + round);
            integers(integer(args.length > 0 && round % 20 == 0 ? 3000 : 160), integer(100), below(90) - 10);
            decimals(decimal(), decimal(), below(16) - 4, RoundingMode.values()[below(8)]);
            bits(BitSet.valueOf(integer(150).toByteArray()), BitSet.valueOf(integer(90).toByteArray()),
                    below(140) - 2, below(160));
            durations(duration(), duration(), random.nextLong() >> below(64), ChronoUnit.values()[below(9)]);
        }
    }

    static BigInteger integer(int longest) {
        BigInteger magnitude = switch (below(5)) {
            case 0 -> BigInteger.valueOf(below(12));
            case 1 -> BigInteger.ONE.shiftLeft(below(longest)).add(BigInteger.valueOf(below(3) - 1));
            default -> new BigInteger(below(longest), random);
        };
        return below(3) == 0 ? magnitude.negate() : magnitude;
    }

    static BigDecimal decimal() {
        return new BigDecimal(integer(oneOf(12, 80)).multiply(BigInteger.valueOf(oneOf(1, 5, 100))), below(20) - 5);
    }

    static Duration duration() {
        return Duration.ofSeconds(random.nextLong() >> oneOf(0, 12, 30, 45, 55, 63),
                oneOf(0, 500_000_000, random.nextInt()));
    }

    static void integers(BigInteger a, BigInteger b, int n) {
        int kind = below(20);
        show("integer#" + kind + " " + a + " " + b + " " + n, () -> switch (kind) {
            case 0 -> a.add(b) + " " + a.subtract(b);
            case 1 -> a.multiply(b) + " " + a.multiply(a);
            case 2, 3 -> Arrays.toString(a.divideAndRemainder(b));
            case 4 -> a.mod(b);
            case 5 -> a.gcd(b);
            case 6 -> b.pow(n / 8);
            case 7 -> a.modPow(BigInteger.valueOf(n * 1001L), b);
            case 8 -> a.modInverse(b);
            case 9 -> a.shiftLeft(n) + " " + a.shiftRight(n);
            case 10 -> a.and(b) + " " + a.or(b) + " " + a.xor(b) + " " + a.andNot(b) + " " + a.not();
            case 11 -> a.testBit(n) + " " + a.flipBit(n) + " " + a.setBit(n) + " " + a.clearBit(n);
            case 12 -> a.bitLength() + " " + a.bitCount() + " " + a.getLowestSetBit() + " " + a.hashCode();
            case 13 -> a.toString(n / 2) + " " + new BigInteger(b.toString(), n / 2);
            case 14 -> a.intValue() + " " + a.longValue() + " " + a.floatValue() + " " + a.doubleValue();
            case 15 -> b.longValueExact() + " " + b.intValueExact();
            case 16 -> Arrays.toString(a.sqrtAndRemainder());
            case 17 -> Arrays.toString(b.toByteArray()) + new BigInteger(1, b.toByteArray());
            case 18 -> b.shiftRight(50).isProbablePrime(40) + " " + b.shiftRight(60).nextProbablePrime();
            default -> a.compareTo(b) + " " + a.min(b) + " " + a.equals(b);
        });
    }

    static void decimals(BigDecimal a, BigDecimal b, int n, RoundingMode mode) {
        int kind = below(20);
        MathContext context = new MathContext(Math.max(n, 0), mode);
        show("decimal#" + kind + " " + a + " " + b + " " + n + " " + mode, () -> switch (kind) {
            case 0 -> a.add(b) + " " + a.subtract(b) + " " + a.multiply(b);
            case 1 -> a.add(b, context) + " " + a.subtract(b, context);
            case 2 -> a.multiply(b, context);
            case 3 -> a.divide(b);
            case 4 -> a.divide(b, n, mode);
            case 5 -> a.divide(b, context);
            case 6 -> Arrays.toString(a.divideAndRemainder(b));
            case 7 -> Arrays.toString(a.divideAndRemainder(b, context));
            case 8 -> a.setScale(n, mode);
            case 9 -> a.round(context);
            case 10 -> a.pow(below(9) - 3, context);
            case 11 -> a.sqrt(context);
            case 12 -> a.stripTrailingZeros() + " " + a.toPlainString() + " " + a.toEngineeringString();
            case 13 -> a.movePointLeft(n) + " " + a.movePointRight(n) + " " + a.scaleByPowerOfTen(n) + " " + a.ulp();
            case 14 -> a.doubleValue() + " " + a.floatValue() + " " + a.longValue() + " " + a.toBigInteger();
            case 15 -> a.intValueExact();
            case 16 -> a.compareTo(b) + " " + a.hashCode() + " " + a.precision() + " " + a.max(b);
            case 17 -> new BigDecimal(a.doubleValue()) + " " + BigDecimal.valueOf(b.doubleValue());
            case 18 -> new BigDecimal(a + oneOf("", "e3", "E-", ".", "x"), context);
            default -> a.divide(b, mode);
        });
    }

    static void bits(BitSet a, BitSet b, int from, int to) {
        int kind = below(9);
        show("bits#" + kind + " " + from + " " + to, () -> {
            switch (kind) {
                case 0 -> a.and(b);
                case 1 -> a.or(b);
                case 2 -> a.xor(b);
                case 3 -> a.andNot(b);
                case 4 -> a.flip(from, to);
                case 5 -> a.set(from, to);
                case 6 -> a.clear(from, to);
                case 7 -> a.or(a.get(from, to));
                default -> a.flip(from);
            }
            return Arrays.toString(a.toLongArray()) + List.of(
                    a.length(), a.cardinality(), a.hashCode(), a.intersects(b),
                    a.nextSetBit(to), a.nextClearBit(to), a.previousSetBit(to), a.previousClearBit(to));
        });
    }

    static void durations(Duration a, Duration b, long n, ChronoUnit unit) {
        int kind = below(16);
        show("duration#" + kind + " " + a + " " + b + " " + n + " " + unit, () -> switch (kind) {
            case 0 -> a.plus(b) + " " + a.minus(b) + " " + a.negated();
            case 1 -> a.plus(n, unit) + " " + a.minus(n, unit);
            case 2 -> a.multipliedBy(n);
            case 3 -> a.dividedBy(n);
            case 4 -> a.dividedBy(b);
            case 5 -> a.toMillis() + " " + a.toNanos();
            case 6 -> List.of(a.toDays(), a.toHoursPart(), a.toMinutesPart(), a.toSecondsPart(), a.toMillisPart());
            case 7 -> a.truncatedTo(unit);
            case 8 -> Duration.parse(a.toString().replace("T", oneOf("T", "2DT", "t", "")) + oneOf("", "", "1S"));
            case 9 -> a.compareTo(b) + " " + a.hashCode() + " " + a.isPositive();
            case 10 -> TimeUnit.of(unit).convert(a) + " " + TimeUnit.of(unit).toMillis(n);
            case 11 -> Instant.EPOCH.plus(a) + " " + Instant.EPOCH.minus(a).toEpochMilli();
            case 12 -> unit.between(Instant.EPOCH.plus(a), Instant.EPOCH.plus(b));
            case 13 -> Duration.between(Instant.EPOCH.plus(a), Instant.ofEpochMilli(n));
            case 14 -> Instant.EPOCH.plus(a).truncatedTo(unit);
            default -> Duration.ofMillis(n) + " " + Duration.ofNanos(n) + " " + Duration.ofHours(n);
        });
    }

    static int below(int bound) {
        return random.nextInt(bound);
    }

    @SafeVarargs
    static <T> T oneOf(T... choices) {
        return choices[below(choices.length)];
    }

    static void show(String label, Callable<Object> operation) {
        String result;
        try {
            result = String.valueOf(operation.call());
        } catch (NullPointerException | ClassCastException messageMayDiffer) {
            result = messageMayDiffer.getClass().getName();
        } catch (Exception exception) {
            result = exception.toString();
        }
        System.out.println((label + " -> " + result).replace("\n", "\\n").replace("\r", "\\r"));
    }
}
