package java.util;

import java.util.random.RandomGenerator;
import moonbean.internal.Raw;

/** Algorithms on collections, and views of them. With one thread, a collection is its own synchronized view. */
public final class Collections {
    @SuppressWarnings("rawtypes")
    public static final List EMPTY_LIST = new Empties.OfList<Object>();
    @SuppressWarnings("rawtypes")
    public static final Set EMPTY_SET = new Empties.OfSet<Object>();
    @SuppressWarnings("rawtypes")
    public static final Map EMPTY_MAP = new Empties.OfMap<Object, Object>();

    private Collections() {
    }

    public static <T extends Comparable<? super T>> void sort(List<T> list) {
        list.sort(null);
    }

    public static <T> void sort(List<T> list, Comparator<? super T> order) {
        list.sort(order);
    }

    public static <T> int binarySearch(List<? extends Comparable<? super T>> list, T key) {
        return ListAlgorithms.binarySearch(list, key, null);
    }

    public static <T> int binarySearch(List<? extends T> list, T key, Comparator<? super T> order) {
        return ListAlgorithms.binarySearch(list, key, order);
    }

    public static void reverse(List<?> list) {
        ListAlgorithms.reverse(writable(list));
    }

    public static void shuffle(List<?> list) {
        ListAlgorithms.shuffle(writable(list), Shuffler.RANDOM);
    }

    public static void shuffle(List<?> list, Random random) {
        ListAlgorithms.shuffle(writable(list), random);
    }

    public static void shuffle(List<?> list, RandomGenerator random) {
        ListAlgorithms.shuffle(writable(list), random);
    }

    public static void swap(List<?> list, int first, int second) {
        ListAlgorithms.swap(writable(list), first, second);
    }

    public static <T> void fill(List<? super T> list, T element) {
        ListAlgorithms.overwrite(writable(list), list.size(), index -> element);
    }

    public static <T> void copy(List<? super T> destination, List<? extends T> source) {
        if (source.size() > destination.size()) {
            throw new IndexOutOfBoundsException("Source does not fit in dest");
        }
        List<? extends T> indexed = source instanceof RandomAccess ? source : new ArrayList<T>(source);
        ListAlgorithms.overwrite(writable(destination), source.size(), indexed::get);
    }

    public static void rotate(List<?> list, int distance) {
        ListAlgorithms.rotate(writable(list), distance);
    }

    public static <T> boolean replaceAll(List<T> list, T oldValue, T newValue) {
        return ListAlgorithms.replaceAll(writable(list), oldValue, newValue);
    }

    public static int indexOfSubList(List<?> source, List<?> target) {
        return ListAlgorithms.findSubList(source, target, false);
    }

    public static int lastIndexOfSubList(List<?> source, List<?> target) {
        return ListAlgorithms.findSubList(source, target, true);
    }

    public static <T extends Object & Comparable<? super T>> T min(Collection<? extends T> elements) {
        return extreme(elements, null, false);
    }

    public static <T> T min(Collection<? extends T> elements, Comparator<? super T> order) {
        return extreme(elements, order, false);
    }

    public static <T extends Object & Comparable<? super T>> T max(Collection<? extends T> elements) {
        return extreme(elements, null, true);
    }

    public static <T> T max(Collection<? extends T> elements, Comparator<? super T> order) {
        return extreme(elements, order, true);
    }

    public static int frequency(Collection<?> elements, Object value) {
        int count = 0;
        for (Object element : elements) {
            if (Elements.matches(value, element)) {
                count++;
            }
        }
        return count;
    }

    /** Asks a set rather than walks it, and otherwise asks the larger collection. */
    public static boolean disjoint(Collection<?> first, Collection<?> second) {
        boolean asksFirst = first instanceof Set || (!(second instanceof Set) && first.size() > second.size());
        Collection<?> asked = asksFirst ? first : second;
        for (Object element : asksFirst ? second : first) {
            if (asked.contains(element)) {
                return false;
            }
        }
        return true;
    }

    @SafeVarargs
    public static <T> boolean addAll(Collection<? super T> collection, T... elements) {
        boolean changed = false;
        for (T element : elements) {
            changed |= collection.add(element);
        }
        return changed;
    }

    public static <T> Comparator<T> reverseOrder() {
        return ReverseOrder.natural();
    }

    public static <T> Comparator<T> reverseOrder(Comparator<T> order) {
        return ReverseOrder.of(order);
    }

    public static <T> Enumeration<T> enumeration(Collection<T> elements) {
        Iterator<T> cursor = elements.iterator();
        return new Enumeration<T>() {
            public boolean hasMoreElements() {
                return cursor.hasNext();
            }

            public T nextElement() {
                return cursor.next();
            }
        };
    }

    public static <T> ArrayList<T> list(Enumeration<T> elements) {
        ArrayList<T> list = new ArrayList<>();
        while (elements.hasMoreElements()) {
            list.add(elements.nextElement());
        }
        return list;
    }

    public static <T> Iterator<T> emptyIterator() {
        return emptyListIterator();
    }

    public static <T> ListIterator<T> emptyListIterator() {
        return Collections.<T>emptyList().listIterator();
    }

    public static <T> Enumeration<T> emptyEnumeration() {
        return enumeration(Collections.<T>emptyList());
    }

    public static final <T> List<T> emptyList() {
        return Raw.as(EMPTY_LIST);
    }

    public static final <T> Set<T> emptySet() {
        return Raw.as(EMPTY_SET);
    }

    public static <E> SortedSet<E> emptySortedSet() {
        return emptyNavigableSet();
    }

    public static <E> NavigableSet<E> emptyNavigableSet() {
        return new UnmodifiableSet.Navigable<>(new TreeSet<E>());
    }

    public static final <K, V> Map<K, V> emptyMap() {
        return Raw.as(EMPTY_MAP);
    }

    public static final <K, V> SortedMap<K, V> emptySortedMap() {
        return emptyNavigableMap();
    }

    public static final <K, V> NavigableMap<K, V> emptyNavigableMap() {
        return new UnmodifiableMap.Navigable<>(new TreeMap<K, V>());
    }

    public static <T> Set<T> singleton(T element) {
        return new SingletonSet<>(element);
    }

    public static <T> List<T> singletonList(T element) {
        return new Copies.Single<>(element);
    }

    public static <K, V> Map<K, V> singletonMap(K key, V value) {
        return new SingletonMap<>(key, value);
    }

    public static <T> List<T> nCopies(int count, T element) {
        if (count < 0) {
            throw new IllegalArgumentException("List length = " + count);
        }
        return new Copies<>(count, element);
    }

    public static <E> Set<E> newSetFromMap(Map<E, Boolean> map) {
        return new SetFromMap<>(map);
    }

    public static <E> SequencedSet<E> newSequencedSetFromMap(SequencedMap<E, Boolean> map) {
        return new SetFromMap.Sequenced<>(map);
    }

    public static <T> Queue<T> asLifoQueue(Deque<T> deque) {
        return new LifoQueue<>(deque);
    }

    public static <T> Collection<T> unmodifiableCollection(Collection<? extends T> base) {
        return new UnmodifiableCollection<T>(base);
    }

    public static <T> SequencedCollection<T> unmodifiableSequencedCollection(SequencedCollection<? extends T> base) {
        return new UnmodifiableCollection.Sequenced<T>(base);
    }

    public static <T> List<T> unmodifiableList(List<? extends T> base) {
        boolean isWrapper = base instanceof UnmodifiableList && !(base instanceof ImmutableView);
        return isWrapper ? Raw.<List<T>>as(base) : UnmodifiableList.<T>of(base);
    }

    public static <T> Set<T> unmodifiableSet(Set<? extends T> base) {
        return base instanceof UnmodifiableSet ? Raw.<Set<T>>as(base) : new UnmodifiableSet<T>(base);
    }

    public static <T> SequencedSet<T> unmodifiableSequencedSet(SequencedSet<? extends T> base) {
        return new UnmodifiableSet.Sequenced<T>(base);
    }

    public static <T> SortedSet<T> unmodifiableSortedSet(SortedSet<T> base) {
        return new UnmodifiableSet.Sorted<>(base);
    }

    public static <T> NavigableSet<T> unmodifiableNavigableSet(NavigableSet<T> base) {
        return new UnmodifiableSet.Navigable<>(base);
    }

    public static <K, V> Map<K, V> unmodifiableMap(Map<? extends K, ? extends V> base) {
        return base instanceof UnmodifiableMap ? Raw.<Map<K, V>>as(base) : new UnmodifiableMap<K, V>(base);
    }

    public static <K, V> SequencedMap<K, V> unmodifiableSequencedMap(SequencedMap<? extends K, ? extends V> base) {
        return new UnmodifiableMap.Sequenced<K, V>(base);
    }

    public static <K, V> SortedMap<K, V> unmodifiableSortedMap(SortedMap<K, ? extends V> base) {
        return new UnmodifiableMap.Sorted<K, V>(base);
    }

    public static <K, V> NavigableMap<K, V> unmodifiableNavigableMap(NavigableMap<K, ? extends V> base) {
        return new UnmodifiableMap.Navigable<K, V>(base);
    }

    public static <T> Collection<T> synchronizedCollection(Collection<T> base) {
        return Objects.requireNonNull(base);
    }

    public static <T> List<T> synchronizedList(List<T> base) {
        return Objects.requireNonNull(base);
    }

    public static <T> Set<T> synchronizedSet(Set<T> base) {
        return Objects.requireNonNull(base);
    }

    public static <T> SortedSet<T> synchronizedSortedSet(SortedSet<T> base) {
        return Objects.requireNonNull(base);
    }

    public static <T> NavigableSet<T> synchronizedNavigableSet(NavigableSet<T> base) {
        return Objects.requireNonNull(base);
    }

    public static <K, V> Map<K, V> synchronizedMap(Map<K, V> base) {
        return Objects.requireNonNull(base);
    }

    public static <K, V> SortedMap<K, V> synchronizedSortedMap(SortedMap<K, V> base) {
        return Objects.requireNonNull(base);
    }

    public static <K, V> NavigableMap<K, V> synchronizedNavigableMap(NavigableMap<K, V> base) {
        return Objects.requireNonNull(base);
    }

    public static <E> Collection<E> checkedCollection(Collection<E> base, Class<E> type) {
        return new CheckedCollection<>(base, type);
    }

    public static <E> Queue<E> checkedQueue(Queue<E> base, Class<E> type) {
        return new CheckedCollection.OfQueue<>(base, type);
    }

    public static <E> Set<E> checkedSet(Set<E> base, Class<E> type) {
        return new CheckedCollection.OfSet<>(base, type);
    }

    public static <E> List<E> checkedList(List<E> base, Class<E> type) {
        return CheckedList.of(base, type);
    }

    public static <K, V> Map<K, V> checkedMap(Map<K, V> base, Class<K> keyType, Class<V> valueType) {
        return new CheckedMap<>(base, keyType, valueType);
    }

    private static List<Object> writable(List<?> list) {
        return Raw.as(list);
    }

    /** The first of the greatest or of the least elements. */
    private static <T> T extreme(Collection<? extends T> elements, Comparator<?> comparator, boolean greatest) {
        Comparator<Object> order = NaturalOrder.orElse(comparator);
        Iterator<? extends T> cursor = elements.iterator();
        T best = cursor.next();
        while (cursor.hasNext()) {
            T element = cursor.next();
            int sign = order.compare(element, best);
            if (greatest ? sign > 0 : sign < 0) {
                best = element;
            }
        }
        return best;
    }

    private static final class Shuffler {
        static final Random RANDOM = new Random();
    }
}
