import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** A failed cast names both classes. The JVM's message goes on to name their modules. */
@SuppressWarnings({"rawtypes", "unchecked"})
public class CastMessages {
    static class Sword {}
    interface Usable {}
    enum Slot { HEAD }
    record Name(String text) implements Comparable<Name> {
        public int compareTo(Name other) { return text.compareTo(other.text); }
    }

    static void show(Supplier<Object> action) {
        try {
            System.out.println("passed: " + action.get());
        } catch (ClassCastException e) {
            String message = e.getMessage();
            System.out.println(message == null ? null : message.split(" \\(")[0]);
        }
    }

    public static void main(String[] args) {
        Object[] values = {7, "seven", 7.0, true, new Sword(), new Object[0], new int[0][0], new long[0], Slot.HEAD};
        for (Object value : values) {
            show(() -> ((Sword) value).getClass());
            show(() -> (Usable) value);
            show(() -> (double) value);
            show(() -> (Integer) value);
            show(() -> ((Number) value).intValue());
            show(() -> ((CharSequence) value).length());
            show(() -> ((String[]) value).length);
            show(() -> ((boolean[][]) value).length);
        }
        List raw = new ArrayList(List.of(1, 2));
        List<Sword> swords = raw;
        List<Double> doubles = raw;
        List<String> words = raw;
        show(() -> swords.get(0).getClass());
        show(() -> doubles.get(0) + 1);
        show(() -> doubles.stream().mapToDouble(Double::doubleValue).sum());
        show(() -> words.stream().map(String::length).toList());
        show(() -> new TreeSet<Object>(List.of(new Sword())));
        show(() -> new TreeSet<Object>(List.of("a", 1)));
        show(() -> new TreeSet<Object>(List.of(1, "a")));
        show(() -> new TreeSet<Object>(List.of(1, 2.0)));
        show(() -> new TreeSet<Object>(List.of(1, 2L)));
        show(() -> new TreeSet<Object>(List.of(1, new Name("a"))));
        show(() -> new TreeSet<Object>(List.of(1, Slot.HEAD)));
        show(() -> new PriorityQueue<Object>(List.of(new Sword(), new Sword())));
        show(() -> Stream.of(new Sword(), new Sword()).sorted().toList());
        show(() -> Collections.max((List) List.of(1, "a")));
        show(() -> { Object[] mixed = {1, 'c'}; Arrays.sort(mixed); return mixed; });
        show(() -> ((Comparable) "a").compareTo(1));
        show(() -> ((Comparator) String.CASE_INSENSITIVE_ORDER).compare("a", 1));
        show(() -> ((Map) new EnumMap<Slot, String>(Slot.class)).put(1, "a"));
        show(() -> ((Set) EnumSet.noneOf(Slot.class)).add(1));
        show(() -> Sword.class.cast(1));
    }
}
