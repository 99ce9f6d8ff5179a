import java.util.*;
import java.util.function.*;

/** A sorted set passes any object to its comparator. This program has no unchecked cast, which would keep every cast. */
public class MistypedKeys {
    static void ask(Comparator<String> order) {
        Set<String> names = new TreeSet<>(order);
        names.add("ann");
        try {
            System.out.println(names.contains(5));
        } catch (ClassCastException expected) {
            System.out.println("ClassCastException");
        }
    }

    public static void main(String[] args) {
        ask((left, right) -> 0);
        List<Comparator<String>> stored = new ArrayList<>();
        stored.add((left, right) -> 0);
        ask(stored.get(0));
        ask(Optional.<Comparator<String>>of((left, right) -> 0).get());
        ask(Collections.reverseOrder((left, right) -> 0));
        ToIntFunction<String> key = Objects.requireNonNull(name -> 0);
        ask(Comparator.comparingInt(key));
        stored.forEach(order -> ask(order.thenComparingInt(name -> 0)));
    }
}
