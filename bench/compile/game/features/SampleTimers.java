package features;

import core.Feature;
import core.World;
import java.util.PriorityQueue;
import java.util.function.Consumer;

/** Delivers weather on a schedule. */
public class SampleTimers implements Feature {
    private static final int DELAY = 3;
    private static final int SEED = 12345;

    private static class Schedule<T> {
        private record Entry<T>(int frame, T payload) implements Comparable<Entry<T>> {
            @Override
            public int compareTo(Entry<T> other) {
                return Integer.compare(frame, other.frame);
            }
        }

        private final PriorityQueue<Entry<T>> entries = new PriorityQueue<>();

        void add(int frame, T payload) {
            entries.add(new Entry<>(frame, payload));
        }

        void deliver(int frame, Consumer<? super T> receiver) {
            while (!entries.isEmpty() && entries.peek().frame() <= frame) {
                receiver.accept(entries.poll().payload());
            }
        }
    }

    private final Schedule<Runnable> schedule = new Schedule<>();
    private long state = SEED;
    private double rainfall;

    private int roll(int sides) {
        state ^= state << 13;
        state ^= state >>> 7;
        state ^= state << 17;
        return (int) ((state >>> 33) % sides);
    }

    @Override
    public void update(World world) {
        int strength = roll(10);
        schedule.add(world.frame() + DELAY + roll(DELAY), new Runnable() {
            @Override
            public void run() {
                rainfall += strength * 0.25;
                if (strength > 7) {
                    world.announce("A storm over Sample");
                }
            }
        });
        schedule.deliver(world.frame(), Runnable::run);
    }

    @Override
    public String report() {
        return "rainfall " + rainfall;
    }
}
