import java.util.Comparator;
import java.util.TreeSet;

/** Casts that fail although the program has no raw type and no unchecked cast. */
public class CastsWithoutPollution {
    record Item(int weight) implements Comparable<Item> {
        @Override
        public int compareTo(Item other) {
            return weight - other.weight;
        }
    }

    @SafeVarargs
    static <T> T[] gather(T... values) {
        return values;
    }

    static <T> T[] pair(T one, T other) {
        return gather(one, other);
    }

    static void attempt(String name, Runnable code) {
        try {
            code.run();
            System.out.println(name + ": fine");
        } catch (ClassCastException e) {
            System.out.println(name + ": ClassCastException");
        }
    }

    public static void main(String[] args) {
        TreeSet<Item> byKey = new TreeSet<>(Comparator.comparing(Item::weight));
        TreeSet<Item> natural = new TreeSet<>();
        byKey.add(new Item(1));
        natural.add(new Item(1));
        attempt("comparator", () -> byKey.contains("text"));
        attempt("natural order", () -> natural.contains("text"));
        attempt("varargs", () -> {
            String[] both = pair("a", "b");
        });
    }
}
