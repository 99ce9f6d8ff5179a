import java.util.*;
import java.util.function.*;

/** Sorted collections take shortcuts while all their elements are of one kind. */
public class NaturalOrders {

    record Job(int due, String name) implements Comparable<Job> {
        public int compareTo(Job other) {
            return Integer.compare(due, other.due);
        }
    }

    /** It ranks itself first, whatever it is compared with. */
    record Boss() implements Comparable<Object> {
        public int compareTo(Object other) { return other instanceof Boss ? 0 : -1; }
    }

    static void show(String label, Supplier<Object> action) {
        try {
            System.out.println(label + ": " + action.get());
        } catch (RuntimeException failure) {
            System.out.println(label + ": " + failure.getClass().getName());
        }
    }

    static List<Object> drain(Object... elements) {
        Queue<Object> queue = new PriorityQueue<>();
        for (Object element : elements) queue.add(element);
        List<Object> drained = new ArrayList<>();
        while (!queue.isEmpty()) drained.add(queue.poll());
        return drained;
    }

    /** Finds keys again after removals that move entries between nodes. */
    static <K> String churn(IntFunction<K> keyOf) {
        Random random = new Random(4);
        TreeMap<K, Integer> map = new TreeMap<>();
        int check = 0;
        for (int step = 0; step < 1500; step++) {
            K key = keyOf.apply(random.nextInt(24));
            Object result = switch (random.nextInt(7)) {
                case 0, 1 -> map.merge(key, step, Integer::sum);
                case 2 -> map.remove(key);
                case 3 -> map.get(key);
                case 4 -> map.higherKey(key);
                case 5 -> step % 9 == 0 ? map.pollFirstEntry() : map.floorEntry(key);
                default -> map.tailMap(key).values().removeIf(value -> value % 11 == 0);
            };
            if (step % 400 == 399) map.clear();
            check = check * 31 + String.valueOf(result).hashCode();
        }
        return check + " " + map.values();
    }

    public static void main(String[] args) {
        Object[][] inputs = {
            {new Job(3, "c"), new Job(1, "a"), new Job(3, "b"), new Job(2, "d")},
            {"pear", "\uD83D\uDE00", "\uFFFD", "apple"},
            {7, -2, 4},
            {5L, 1L, 3L},
            {4, new Boss()},
            {"a", new Boss()},
            {new Boss(), "a"},
            {new Job(1, "a"), "b"},
            {new Job(1, "a"), new Object()},
            {new Job(1, "a"), null},
            {1, "a"},
        };
        for (int i = 0; i < inputs.length; i++) {
            Object[] input = inputs[i];
            show("queue " + i, () -> drain(input));
            show("set " + i, () -> new TreeSet<>(Arrays.asList(input)));
            show("sort " + i, () -> Arrays.stream(input).sorted().toList());
        }
        show("strings", () -> churn(number -> "" + (char) (number % 5 * 4 + 1) + (char) (number / 5 * 4 + 1)));
        show("integers", () -> churn(number -> number - 5));
        show("objects", () -> churn(number -> new Job(number, "j")));
        TreeSet<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        names.add("Ann");
        show("comparator", () -> names.contains("ann") + " " + names.remove("ANN") + " " + names.contains("ann"));
    }
}
