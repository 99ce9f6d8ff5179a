import java.util.*;
import java.util.function.*;

/** The list of {@code Stream.toList} is like that of {@code List.of}, except that it may hold null. */
public class StreamedLists {
    static void attempt(Supplier<Object> action) {
        try {
            System.out.print(action.get() + " | ");
        } catch (NullPointerException | ArrayIndexOutOfBoundsException failure) {
            System.out.print(failure.getClass().getSimpleName() + " | ");
        } catch (RuntimeException failure) {
            System.out.print(failure.getClass().getSimpleName() + " " + failure.getMessage() + " | ");
        }
    }

    static void change(Runnable action) {
        attempt(() -> { action.run(); return "done"; });
    }

    static void probe(List<String> list) {
        StringBuilder seen = new StringBuilder();
        for (String one : list) seen.append(one);
        System.out.println(list + " " + seen + " " + list.hashCode() + " " + list.stream().toList() + " " + new ArrayList<>(list));
        for (int index = -1; index <= list.size(); index++) {
            int at = index;
            attempt(() -> list.get(at));
        }
        for (String sought : new String[] {null, "b"}) {
            attempt(() -> list.contains(sought) + " " + list.indexOf(sought) + " " + list.lastIndexOf(sought));
        }
        attempt(() -> List.copyOf(list) == list);
        attempt(() -> Collections.unmodifiableList(list) == list);
        attempt(() -> list.equals(new ArrayList<>(list)));
        attempt(() -> list.getLast());
        attempt(() -> list.listIterator(9));
        change(list::removeFirst);
        change(list::clear);
        change(() -> list.sort(null));
        change(() -> list.set(0, "x"));
        change(() -> list.removeAll(List.of()));
        change(() -> list.iterator().remove());
        System.out.println();
    }

    public static void main(String[] args) {
        for (String[] elements : new String[][] {{}, {"b"}, {null, "b"}, {"a", "b", "b"}, {"a", null, "b", null}}) {
            List<String> list = Arrays.stream(elements).toList();
            probe(list);
            probe(list.subList(0, list.size()));
            probe(list.reversed());
        }
    }
}
