import java.util.*;
import java.util.concurrent.*;
import java.util.function.Supplier;

/** Seeded operations on a collection or map and on the views and iterators made from it. The argument is the rounds. */
@SuppressWarnings({"unchecked", "rawtypes"})
public class RandomCollections {
    enum Suit { CLUBS, DIAMONDS, HEARTS, SPADES, STARS, MOONS }

    record Cell(int id) implements Comparable<Cell> {
        public int hashCode() {
            return id / 2 * 1_000_003;
        }

        public int compareTo(Cell other) {
            return id - other.id;
        }

        public String toString() {
            return "c" + id;
        }
    }

    record Operation(String name, Callable<Object> action) {
    }

    static final int SUBJECTS = 36;
    static Random random;
    static int keyKind;
    static boolean withNulls;
    static final List<Object> live = new ArrayList<>();
    static final List<String> names = new ArrayList<>();

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : SUBJECTS;
        for (int round = 0; round < rounds; round++) {
            random = new Random(round * 7919L);
            keyKind = below(5);
            withNulls = below(3) == 0;
            Object root = subject(round % SUBJECTS);
            live.clear();
            names.clear();
            live.add(root);
            names.add("root");
            System.out.println("== " + kindOf(root) + " " + round);
            for (int step = 1; step <= (args.length > 0 ? 80 : 16); step++) {
                step();
                if (step % 8 == 0) {
                    show("all", root::toString);
                }
            }
        }
    }

    /** The names of the classes that are not public may differ. */
    static String kindOf(Object root) {
        if (root instanceof EnumSet) {
            return "EnumSet";
        }
        boolean isFixed = root instanceof List && !(root instanceof Cloneable);
        return isFixed ? "fixed list" : root.getClass().getSimpleName();
    }

    static Object subject(int kind) {
        Comparator order = below(2) == 0 ? null : Comparator.reverseOrder();
        keyKind = kind == 33 || kind == 34 ? 5 : keyKind;
        Object subject = switch (kind) {
            case 0, 1 -> new ArrayList<>();
            case 2 -> new LinkedList<>();
            case 3 -> new Vector<>();
            case 4 -> new Stack<>();
            case 5 -> new CopyOnWriteArrayList<>();
            case 6 -> Arrays.asList(key(), key(), key(), key(), key());
            case 7 -> below(2) == 0 ? List.of(key(3), key(1), key(3), key(8)) : List.of(key(2));
            case 8 -> oneOf(Collections.nCopies(4, key()), Collections.singletonList(key()), Collections.emptyList());
            case 9 -> new ArrayDeque<>();
            case 10 -> new PriorityQueue<>(order);
            case 11 -> new ConcurrentLinkedQueue<>();
            case 12 -> new ConcurrentLinkedDeque<>();
            case 13 -> new LinkedBlockingQueue<>(12);
            case 14 -> new LinkedBlockingDeque<>(12);
            case 15 -> new PriorityBlockingQueue<>(4, order);
            case 16 -> new HashSet<>();
            case 17 -> new LinkedHashSet<>();
            case 18 -> new TreeSet<>(order);
            case 19 -> new ConcurrentSkipListSet<>(order);
            case 20 -> new CopyOnWriteArraySet<>();
            case 21 -> ConcurrentHashMap.newKeySet();
            case 22, 23 -> new HashMap<>();
            case 24 -> new HashMap<>(below(20), oneOf(0.5f, 0.75f, 1f));
            case 25 -> new LinkedHashMap<>();
            case 26 -> new LinkedHashMap<>(4, 0.75f, true);
            case 27, 28 -> new TreeMap<>(order);
            case 29 -> new Hashtable<>();
            case 30 -> new ConcurrentHashMap<>();
            case 31 -> new ConcurrentSkipListMap<>(order);
            case 32 -> new Properties();
            case 33 -> new EnumMap<>(Suit.class);
            case 34 -> EnumSet.noneOf(Suit.class);
            default -> new ArrayBlockingQueue<>(12);
        };
        for (int count = kind >= 6 && kind <= 8 ? 0 : below(12); count > 0; count--) {
            if (subject instanceof Map map) {
                map.put(key(below(24)), count);
            } else {
                ((Collection) subject).add(key(below(24)));
            }
        }
        return subject;
    }

    static Object key() {
        return withNulls && below(10) == 0 ? null : key(below(24));
    }

    static Object key(int id) {
        return switch (keyKind) {
            case 0 -> id * 7 - 20;
            case 1 -> (char) ('a' + id % 7) + "" + id / 7;
            case 2 -> id * 3_000_000_007L;
            case 3 -> new Cell(id);
            case 4 -> id * 0.3 - 1;
            default -> Suit.values()[id % 6];
        };
    }

    static Integer value() {
        return withNulls && below(8) == 0 ? null : Integer.valueOf(below(6));
    }

    static boolean picks(Object element) {
        return String.valueOf(element).hashCode() % 3 == 0;
    }

    static void step() {
        int index = below(4) == 0 ? 0 : Math.max(below(live.size()), below(live.size()));
        Object target = live.get(index);
        String name = names.get(index);
        Object a = key();
        Object b = key();
        Integer v = value();
        int i = below(8) - 1;
        int j = i + below(5) - 1;
        Operation operation = isStale(target)
                ? get("size", ((List) target)::size)
                : choose(target, name, a, b, v, i, j);
        String before = live.getFirst().toString();
        show(name + " " + operation.name + " (" + a + " " + b + " " + v + " " + i + " " + j + ")", () -> {
            Object result = operation.action.call();
            if (!operation.name.endsWith("*")) {
                return result instanceof Object[] array ? Arrays.toString(array) : result;
            }
            // The views of a CopyOnWriteArrayList are known to fail in other ways than on the JVM.
            if (!(target instanceof CopyOnWriteArrayList && result instanceof List)) {
                live.add(result);
                names.add(name + "." + operation.name.replace("*", ""));
            }
            return result instanceof Iterator ? "iterator" : result;
        });
        boolean mayHaveChanged = !before.equals(live.getFirst().toString()) || operation.name.contains("remove");
        for (int other = live.size() - 1; other > 0 && mayHaveChanged; other--) {
            if (other != index && live.get(other) instanceof Iterator && !iteratorsSurviveChanges()) {
                live.remove(other);
                names.remove(other);
            }
        }
    }

    /** What a sublist does after its list has changed is undefined, so it only has to fail. */
    static boolean isStale(Object target) {
        try {
            return target instanceof List list && list.size() < 0;
        } catch (ConcurrentModificationException stale) {
            return true;
        }
    }

    /** It is unspecified which changes a weakly consistent iterator sees, and a stale one can damage an ArrayDeque. */
    static boolean iteratorsSurviveChanges() {
        Object root = live.getFirst();
        return !(root instanceof BlockingQueue || root instanceof ConcurrentLinkedQueue
                || root instanceof ConcurrentLinkedDeque || root instanceof ConcurrentSkipListSet
                || root instanceof ConcurrentSkipListMap || root instanceof ArrayDeque);
    }

    static Operation choose(Object target, String name, Object a, Object b, Integer v, int i, int j) {
        Object first = element(name, a, v);
        Object second = element(name, b, v);
        List<Supplier<Operation>> kinds = new ArrayList<>();
        if (target instanceof Iterator iterator) {
            kinds.add(() -> ofIterator(iterator));
        }
        if (name.endsWith("listIterator")) {
            kinds.add(() -> ofListIterator((ListIterator) target, a));
        }
        if (target instanceof Collection collection) {
            kinds.add(() -> ofCollection(collection, first, second));
        }
        if (target instanceof SequencedCollection sequence) {
            kinds.add(() -> ofSequence(sequence, first));
        }
        if (target instanceof List list) {
            kinds.add(() -> ofList(list, a, b, i, j));
        }
        if (target instanceof Queue queue) {
            kinds.add(() -> ofQueue(queue, a));
        }
        if (target instanceof Deque deque) {
            kinds.add(() -> ofDeque(deque, a));
        }
        if (target instanceof NavigableSet set) {
            kinds.add(() -> ofNavigableSet(set, a, b, i % 2 == 0, j % 2 == 0));
        }
        if (target instanceof Map map) {
            kinds.add(() -> ofMap(map, a, b, v));
        }
        if (target instanceof SequencedMap map) {
            kinds.add(() -> ofSequencedMap(map, a, v));
        }
        if (target instanceof NavigableMap map) {
            kinds.add(() -> ofNavigableMap(map, a, b, i % 2 == 0, j % 2 == 0));
        }
        return kinds.get(below(kinds.size())).get();
    }

    /** Something that the view with this name may hold. */
    static Object element(String name, Object key, Integer value) {
        if (name.contains("ntrySet")) {
            return new AbstractMap.SimpleEntry<>(key, value);
        }
        return name.contains("alues") ? value : key;
    }

    static Operation get(String name, Callable<Object> action) {
        return new Operation(name, action);
    }

    static Operation run(String name, Runnable action) {
        return new Operation(name, () -> {
            action.run();
            return "done";
        });
    }

    static Operation ofIterator(Iterator iterator) {
        return switch (below(6)) {
            case 0 -> get("hasNext", iterator::hasNext);
            case 1, 2 -> run("remove", iterator::remove);
            default -> get("next", iterator::next);
        };
    }

    static Operation ofListIterator(ListIterator iterator, Object a) {
        return switch (below(4)) {
            case 0 -> get("previous", iterator::previous);
            case 1 -> get("indices", () -> iterator.previousIndex() + " " + iterator.nextIndex()
                    + iterator.hasPrevious());
            case 2 -> run("set", () -> iterator.set(a));
            default -> run("add", () -> iterator.add(a));
        };
    }

    static Operation ofCollection(Collection c, Object a, Object b) {
        List some = Arrays.asList(a, b);
        return switch (below(20)) {
            case 0, 1, 2 -> get("add", () -> c.add(a));
            case 3 -> get("addAll", () -> c.addAll(some));
            case 4 -> get("remove", () -> c.remove(a));
            case 5 -> get("contains", () -> c.contains(a));
            case 6 -> get("containsAll", () -> c.containsAll(some));
            case 7 -> get("removeAll", () -> c.removeAll(some));
            case 8 -> below(3) == 0 ? get("retainAll", () -> c.retainAll(some)) : get("size", c::size);
            case 9 -> get("removeIf", () -> c.removeIf(RandomCollections::picks));
            case 10 -> below(4) == 0 ? run("clear", c::clear) : get("isEmpty", c::isEmpty);
            case 11 -> get("toArray", c::toArray);
            case 12 -> get("toArray into", () -> c.toArray(new Object[] {1, 2, 3, 4, 5}));
            case 13 -> get("stream", () -> c.stream().toList());
            case 14 -> get("equals", () -> c.equals(new ArrayList<>(c)) + " " + c.equals(new HashSet<>(c)));
            case 15 -> get("hashCode", () -> keyKind < 5 && (c instanceof List || c instanceof Set) ? c.hashCode() : 0);
            case 16 -> get("unmodifiable*", () -> unmodifiable(c));
            default -> get("iterator*", c::iterator);
        };
    }

    static Collection unmodifiable(Collection c) {
        return switch (c) {
            case List list -> Collections.unmodifiableList(list);
            case NavigableSet set -> Collections.unmodifiableNavigableSet(set);
            case SequencedSet set -> Collections.unmodifiableSequencedSet(set);
            case Set set -> Collections.unmodifiableSet(set);
            default -> Collections.unmodifiableCollection(c);
        };
    }

    static Operation ofSequence(SequencedCollection c, Object a) {
        return switch (below(7)) {
            case 0 -> run("addFirst", () -> c.addFirst(a));
            case 1 -> run("addLast", () -> c.addLast(a));
            case 2 -> get("getFirst", c::getFirst);
            case 3 -> get("getLast", c::getLast);
            case 4 -> get("removeFirst", c::removeFirst);
            case 5 -> get("removeLast", c::removeLast);
            default -> get("reversed*", c::reversed);
        };
    }

    static Operation ofList(List list, Object a, Object b, int i, int j) {
        return switch (below(15)) {
            case 0 -> get("get", () -> list.get(i));
            case 1 -> get("set", () -> list.set(i, a));
            case 2 -> run("add at", () -> list.add(i, a));
            case 3 -> get("remove at", () -> list.remove(i));
            case 4 -> get("addAll at", () -> list.addAll(i, Arrays.asList(a, b)));
            case 5 -> get("indexOf", () -> list.indexOf(a) + " " + list.lastIndexOf(a));
            case 6 -> run("sort", () -> list.sort(Comparator.comparing(element -> String.valueOf(element).length())));
            case 7 -> run("replaceAll", () -> list.replaceAll(element -> picks(element) ? a : element));
            case 8 -> run("rotate", () -> Collections.rotate(list, j));
            case 9 -> run("shuffle", () -> Collections.shuffle(list, new Random(i)));
            case 10 -> run("reverse", () -> Collections.reverse(list));
            case 11, 12 -> get("listIterator*", () -> list.listIterator(i));
            default -> get("subList*", () -> list.subList(i, j));
        };
    }

    static Operation ofQueue(Queue queue, Object a) {
        return switch (below(6)) {
            case 0 -> get("poll", queue::poll);
            case 1 -> get("peek", queue::peek);
            case 2 -> get("element", queue::element);
            case 3 -> get("remove head", queue::remove);
            default -> get("offer", () -> queue.offer(a));
        };
    }

    static Operation ofDeque(Deque deque, Object a) {
        return switch (below(8)) {
            case 0 -> run("push", () -> deque.push(a));
            case 1 -> get("pop", deque::pop);
            case 2 -> get("offerFirst", () -> deque.offerFirst(a));
            case 3 -> get("pollLast", deque::pollLast);
            case 4 -> get("peekLast", deque::peekLast);
            case 5 -> get("removeFirstOccurrence", () -> deque.removeFirstOccurrence(a));
            case 6 -> get("removeLastOccurrence", () -> deque.removeLastOccurrence(a));
            default -> get("descendingIterator*", deque::descendingIterator);
        };
    }

    static Operation ofNavigableSet(NavigableSet set, Object a, Object b, boolean withA, boolean withB) {
        return switch (below(8)) {
            case 0 -> get("near", () -> Arrays.asList(set.lower(a), set.floor(a), set.ceiling(a), set.higher(a)));
            case 1 -> get("pollFirst", set::pollFirst);
            case 2 -> get("pollLast", set::pollLast);
            case 3 -> get("descendingSet*", set::descendingSet);
            case 4 -> get("descendingIterator*", set::descendingIterator);
            case 5 -> get("headSet*", () -> set.headSet(a, withA));
            case 6 -> get("tailSet*", () -> set.tailSet(a, withA));
            default -> get("subSet*", () -> set.subSet(a, withA, b, withB));
        };
    }

    static Operation ofMap(Map map, Object a, Object b, Integer v) {
        return switch (below(24)) {
            case 0, 1, 2, 3 -> get("put", () -> map.put(a, v));
            case 4 -> get("get", () -> map.get(a) + " " + map.getOrDefault(b, -1));
            case 5 -> get("remove", () -> map.remove(a));
            case 6 -> get("remove pair", () -> map.remove(a, v));
            case 7 -> get("contains", () -> map.containsKey(a) + " " + map.containsValue(v));
            case 8 -> get("putIfAbsent", () -> map.putIfAbsent(a, v));
            case 9 -> get("replace", () -> map.replace(a, v) + " " + map.replace(b, v, 9));
            case 10 -> get("computeIfAbsent", () -> map.computeIfAbsent(a, key -> v));
            case 11 -> get("computeIfPresent", () -> map.computeIfPresent(a, (key, old) -> picks(old) ? null : v));
            case 12 -> get("compute", () -> map.compute(a, (key, old) -> picks(old) ? null : v));
            case 13 -> get("merge", () -> map.merge(a, v, (old, given) -> picks(old) ? null : given));
            case 14 -> run("putAll", () -> map.putAll(new TreeMap<>(Map.of(key(below(12)), 7, key(13), 8))));
            case 15 -> run("replaceAll", () -> map.replaceAll((key, old) -> picks(key) ? v : old));
            case 16 -> below(4) == 0 ? run("clear", map::clear) : get("size", map::size);
            case 17 -> get("copy", () -> keyKind < 5 ? new HashMap<>(map) + " " + map.hashCode() : "");
            case 18 -> get("equals", () -> map.equals(new LinkedHashMap<>(map)));
            case 19 -> get("forEach", () -> {
                StringBuilder seen = new StringBuilder();
                map.forEach((key, value) -> seen.append(key).append(':').append(value).append(' '));
                return seen;
            });
            case 20 -> get("keySet*", map::keySet);
            case 21 -> get("values*", map::values);
            case 22 -> get("entrySet*", map::entrySet);
            default -> get("unmodifiable*", () -> map instanceof NavigableMap sorted
                    ? Collections.unmodifiableNavigableMap(sorted)
                    : Collections.unmodifiableMap(map));
        };
    }

    static Operation ofSequencedMap(SequencedMap map, Object a, Integer v) {
        return switch (below(9)) {
            case 0 -> get("ends", () -> map.firstEntry() + " " + map.lastEntry());
            case 1 -> get("pollFirstEntry", map::pollFirstEntry);
            case 2 -> get("pollLastEntry", map::pollLastEntry);
            case 3 -> get("putFirst", () -> map.putFirst(a, v));
            case 4 -> get("putLast", () -> map.putLast(a, v));
            case 5 -> get("reversed*", map::reversed);
            case 6 -> get("sequencedKeySet*", map::sequencedKeySet);
            case 7 -> get("sequencedValues*", map::sequencedValues);
            default -> get("sequencedEntrySet*", map::sequencedEntrySet);
        };
    }

    static Operation ofNavigableMap(NavigableMap map, Object a, Object b, boolean withA, boolean withB) {
        return switch (below(7)) {
            case 0 -> get("near", () -> Arrays.asList(map.lowerKey(a), map.floorEntry(a), map.ceilingKey(a),
                    map.higherEntry(a)));
            case 1 -> get("end keys", () -> map.firstKey() + " " + map.lastKey());
            case 2 -> get("descendingMap*", map::descendingMap);
            case 3 -> get("descendingKeySet*", map::descendingKeySet);
            case 4 -> get("headMap*", () -> map.headMap(a, withA));
            case 5 -> get("tailMap*", () -> map.tailMap(a, withA));
            default -> get("subMap*", () -> map.subMap(a, withA, b, withB));
        };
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
