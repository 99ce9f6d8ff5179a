// Seeded generators beyond Random's plain draws, UUIDs and the atomic classes.
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicStampedReference;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;
import java.util.random.RandomGenerator;

public class GeneratorsAndAtomics {
    static void draw(RandomGenerator generator) {
        byte[] bytes = new byte[9];
        generator.nextBytes(bytes);
        System.out.println(Arrays.toString(bytes) + " " + generator.nextBoolean() + " " + generator.nextInt(1000));
        System.out.println(generator.nextInt(-2_000_000_000, 2_000_000_000) + " " + generator.nextLong(Long.MIN_VALUE, 5));
        System.out.println(generator.nextFloat(-1, 9) + " " + generator.nextDouble(-Double.MAX_VALUE, Double.MAX_VALUE));
        System.out.println(Arrays.toString(generator.longs(3, 10, 1L << 40).toArray()));
    }

    public static void main(String[] args) {
        SplittableRandom splittable = new SplittableRandom(3);
        draw(new Random(3));
        draw(splittable);
        draw(splittable.split());
        draw(Random.from(splittable));
        draw(() -> splittable.nextLong() * 3);
        draw(new Random(3) {
            @Override
            protected int next(int bits) {
                return super.next(bits) / 3;
            }
        });
        System.out.println(ThreadLocalRandom.current().nextInt(7, 8) + " " + (new Random().nextLong() != new Random().nextLong()));

        UUID named = UUID.nameUUIDFromBytes("a name that is long enough to need a second block of the digest".getBytes());
        UUID timed = UUID.fromString("c232ab00-9414-11ec-b3c8-9f6bdeced846");
        System.out.println(named + " " + named.version() + " " + named.hashCode() + " " + named.compareTo(timed));
        System.out.println(timed.timestamp() + " " + timed.clockSequence() + " " + timed.node() + " " + UUID.fromString("1-2-3-4-5"));
        System.out.println(UUID.randomUUID().version() + " " + UUID.randomUUID().variant());

        AtomicInteger counter = new AtomicInteger(Integer.MAX_VALUE);
        System.out.println(counter.incrementAndGet() + " " + counter.getAndAdd(-5) + " " + counter.accumulateAndGet(9, Math::min));
        System.out.println(counter.compareAndSet(8, 1) + " " + counter.compareAndExchange(9, 2) + " " + counter);
        AtomicLongArray longs = new AtomicLongArray(new long[] {1, Long.MAX_VALUE});
        System.out.println(longs.getAndIncrement(1) + " " + longs.updateAndGet(0, value -> value << 60) + " " + longs);
        AtomicReference<String> text = new AtomicReference<>();
        System.out.println(text.compareAndSet(null, "a") + " " + text.getAndUpdate(value -> value + "b") + " " + text);
        AtomicBoolean flag = new AtomicBoolean();
        System.out.println(flag.compareAndSet(false, true) + " " + flag.compareAndSet(false, true) + " " + flag);
        AtomicStampedReference<UUID> stamped = new AtomicStampedReference<>(named, 1);
        System.out.println(stamped.attemptStamp(named, 2) + " " + stamped.compareAndSet(named, timed, 1, 3) + " " + stamped.getStamp());
        LongAdder adder = new LongAdder();
        LongAccumulator largest = new LongAccumulator(Math::max, -1);
        for (long value : new long[] {4, 1L << 60, -9}) {
            adder.add(value);
            largest.accumulate(value);
        }
        System.out.println(adder.sumThenReset() + " " + adder + " " + largest.getThenReset() + " " + largest);
    }
}
