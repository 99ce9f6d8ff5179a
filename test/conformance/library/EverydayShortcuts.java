import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Everyday uses of lists, comparators and small objects for which the compiler or the library takes a shortcut. */
public class EverydayShortcuts {
    enum Dir { NORTH, EAST, SOUTH }

    record Unit(String name, int level, long gold, double speed) {}

    record Point(int x, int y) {
        Point plus(int dx, int dy) {
            return new Point(x + dx, y + dy);
        }
    }

    static void attempt(String title, Runnable action) {
        try {
            action.run();
            System.out.println(title + ": done");
        } catch (RuntimeException e) {
            String message = e instanceof NullPointerException ? "" : " " + e.getMessage();
            System.out.println(title + ": " + e.getClass().getSimpleName() + message);
        }
    }

    static ArrayList<Integer> upTo(int count) {
        ArrayList<Integer> list = new ArrayList<>();
        for (int i = 0; i < count; i++) list.add(i);
        return list;
    }

    static void loops() {
        for (int at = 0; at < 4; at++) {
            int victim = at;
            attempt("remove at " + at, () -> {
                List<Integer> list = upTo(4);
                for (Integer element : list) {
                    if (element != victim) continue;
                    list.remove(element);
                }
            });
        }
        attempt("add and remove at the end", () -> {
            List<Integer> list = upTo(2);
            for (Integer element : list) {
                if (element == 1 && list.add(7)) list.removeLast();
            }
        });
        attempt("add, then break", () -> {
            List<Integer> list = upTo(2);
            for (Integer element : list) {
                if (list.add(element)) break;
            }
        });
        for (List<Integer> list : List.of(List.<Integer>of(), List.of(1), List.of(1, 2), List.of(1, 2, 3), upTo(3))) {
            attempt("get " + list, () -> list.get(3));
            attempt("remove first " + list, () -> list.iterator().remove());
            int sum = 0;
            for (Iterator<Integer> it = list.iterator(); it.hasNext(); ) sum += it.next();
            System.out.println(sum);
        }
    }

    static void removeInLoop(Collection<Integer> numbers, int victim) {
        for (Integer number : numbers) {
            if (number == victim) numbers.remove(number);
        }
    }

    static void mixedLoops() {
        for (int victim = 1; victim < 5; victim++) {
            int chosen = victim;
            for (Collection<Integer> numbers : Arrays.asList(upTo(4), new LinkedList<>(upTo(4)), List.of(2), null)) {
                attempt("remove " + victim + " from " + numbers, () -> removeInLoop(numbers, chosen));
            }
        }
    }

    static void bulkChanges() {
        List<Integer> list = upTo(3);
        list.addAll(list);
        list.addAll(List.of(8, 9));
        list.addAll(new ArrayList<>(upTo(2)) {
            public Object[] toArray() {
                return new Object[] {-1, null};
            }
        });
        List<Integer> other = upTo(6);
        list.removeIf(element -> {
            other.removeIf(inner -> inner.equals(element));
            return element == null || element % 2 == 0;
        });
        System.out.println(list + " " + other);
        attempt("throwing filter", () -> list.removeIf(element -> 1 / (element - 9) == 0));
        System.out.println(list);
    }

    /** A long list that is drained from its front, while it is also read and changed in every other way. */
    static void queues() {
        ArrayList<Integer> queue = upTo(700);
        int hash = 0;
        for (int step = 0; step < 1500; step++) {
            Integer first = queue.remove(0);
            hash = hash * 31 + (first == null ? -1 : first);
            if (step % 5 != 0) queue.add(step % 97 == 0 ? null : step);
            if (step % 41 == 0) queue.add(3, -step);
            if (step % 43 == 0) queue.remove(7);
            if (step % 47 == 0) queue.set(5, queue.getLast());
            if (step % 53 == 0) queue.removeLast();
            if (step % 190 == 0) hash += queue.hashCode() + new ArrayList<>(queue).hashCode();
            if (step == 900) queue.sort(Comparator.nullsFirst(Comparator.naturalOrder()));
            if (step == 1100) queue.removeIf(element -> element == null);
            if (step == 1200) queue.addAll(upTo(100));
            if (step == 80) attempt("before the front", () -> queue.get(-1));
            if (step == 81) attempt("after the end", () -> queue.get(queue.size()));
        }
        queue.addAll(upTo(600));
        for (Iterator<Integer> it = queue.iterator(); it.hasNext(); ) {
            Integer element = it.next();
            if (element == null || element % 3 == 0) it.remove();
        }
        for (int step = 0; step < 150; step++) hash = hash * 31 + queue.remove(step * 37 % 90);
        while (queue.size() > 3) queue.removeFirst();
        System.out.println(hash + " " + queue);
    }

    static void fillingTheFront() {
        ArrayList<Integer> list = upTo(300);
        int hash = 0;
        for (int step = 0; step < 1200; step++) {
            list.add(step < 700 ? 0 : step % 9, step % 89 == 0 ? null : step);
            if (step % 31 == 0) list.add(-step);
            if (step % 37 == 0) list.remove(2);
            if (step % 59 == 0) list.add(list.size() - 1, step);
            if (step % 450 == 0) hash = hash * 31 + list.hashCode();
        }
        System.out.println(hash + " " + list.hashCode() + " " + list.size() + " " + list.subList(0, 12));
        while (list.size() > 1) list.removeFirst();
        list.clear();
        list.addFirst(1);
        list.addFirst(2);
        System.out.println(list);
    }

    static void enumMapEntries() {
        Map<Dir, String> map = new EnumMap<>(Map.of(Dir.NORTH, "n", Dir.SOUTH, "s"));
        map.put(Dir.EAST, null);
        List<Map.Entry<Dir, String>> copies = new ArrayList<>(map.entrySet());
        Iterator<Map.Entry<Dir, String>> entries = map.entrySet().iterator();
        Map.Entry<Dir, String> first = entries.next();
        map.put(Dir.NORTH, "up");
        System.out.println(first + " " + first.setValue("top") + " " + first.equals(Map.entry(Dir.NORTH, "top")));
        Map.Entry<Dir, String> second = entries.next();
        System.out.println(second + " " + map.containsKey(Dir.EAST) + " " + map.entrySet().contains(second));
        entries.remove();
        attempt("removed entry", second::getValue);
        System.out.println(map + " " + copies);
        Dir.class.getEnumConstants()[0] = null;
        System.out.println(Arrays.toString(Dir.class.getEnumConstants()) + " " + map.keySet());
    }

    static void show(List<Unit> units, Comparator<Unit> order) {
        List<Unit> sorted = new ArrayList<>(units);
        sorted.sort(order);
        System.out.println(sorted.stream().map(Unit::name).toList() + " " + order.compare(units.get(0), units.get(1)));
    }

    static void comparators(int pivot) {
        List<Unit> units = List.of(new Unit("imp", 2, 5, 0.0), new Unit("elf", 2, 9, -0.0),
                new Unit("orc", 1, 9, Double.NaN), new Unit("ent", 7, 1L << 40, 0.0));
        Comparator<Unit> byName = Comparator.comparing(Unit::name);
        show(units, byName.reversed());
        show(units, Comparator.comparingInt(Unit::level).reversed().thenComparing(Unit::name));
        show(units, Comparator.comparingLong(Unit::gold).thenComparingInt(Unit::level).reversed());
        show(units, Comparator.comparingDouble(Unit::speed).thenComparing(byName).reversed().reversed());
        show(units, Comparator.comparing(Unit::name, Collections.reverseOrder()));
        show(units, Comparator.comparingInt((Unit unit) -> Math.abs(unit.level() - pivot))
                .thenComparing(Comparator.comparing(Unit::gold).reversed())
                .thenComparing((a, b) -> a.name().length() - b.name().length()));
        attempt("null order", () -> Comparator.comparing(Unit::name).thenComparing((Comparator<Unit>) null));
        attempt("null key", () -> show(units, Comparator.comparing((Unit unit) -> (String) null)));
    }

    static Optional<String> nameOf(int number) {
        return number % 3 == 0 ? Optional.empty() : Optional.of("n" + number);
    }

    static void smallObjects(int count) {
        Point at = new Point(0, 1);
        Point before = at;
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            if (i % 2 == 0) before = at;
            at = i % 3 == 0 ? new Point(at.y(), at.x()) : at.plus(i, before.x());
            text.append(nameOf(i).filter(name -> !name.endsWith("4")).map(String::length).orElse(-1));
            OptionalInt even = i % 2 == 0 ? OptionalInt.of(i) : OptionalInt.empty();
            text.append(even.orElse(9)).append(' ');
        }
        System.out.println(at.x() + " " + at.y() + " " + before.x() + " " + text);
        System.out.println((nameOf(3) == Optional.<String>empty()) + " " + nameOf(4) + " " + nameOf(6));
    }

    static void enumValues() {
        for (int round = 0; round < 2; round++) {
            Dir[] own = Dir.values();
            own[0] = Dir.SOUTH;
            Dir.values()[1] = null;
            Dir[] shared = Dir.values();
            for (Dir dir : Dir.values()) System.out.print(dir + " ");
            System.out.println(own[0] + " " + shared[round % shared.length] + " " + Dir.values()[round]);
        }
        attempt("past the constants", () -> Dir.values()[Dir.values().length].name());
    }

    static class Unread extends Exception {}

    static class Read extends Exception {}

    static class Wrapped extends Exception {}

    static void fail(int kind) throws Unread, Read, Wrapped {
        if (kind == 0) throw new Unread();
        if (kind == 1) throw new Read();
        throw new Wrapped();
    }

    static void traces() {
        for (int kind = 0; kind < 3; kind++) {
            try {
                try {
                    fail(kind);
                } catch (Unread e) {
                    System.out.println(e.getMessage());
                } catch (Wrapped e) {
                    throw new IllegalStateException(e);
                }
            } catch (Read e) {
                System.out.println(e.getStackTrace()[0].getMethodName());
            } catch (IllegalStateException e) {
                System.out.println(e.getCause().getStackTrace()[0].getMethodName());
            }
        }
    }

    public static void main(String[] args) {
        loops();
        mixedLoops();
        bulkChanges();
        queues();
        fillingTheFront();
        enumMapEntries();
        comparators(args.length + 2);
        smallObjects(args.length + 8);
        enumValues();
        traces();
    }
}
