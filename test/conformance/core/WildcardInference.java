import java.util.*;
import java.util.function.*;

/** Calls whose types come from wildcards, captures and raw types. */
public class WildcardInference {
    enum Slot { HEAD, FEET }

    record Holder<T>(T item) {}

    static class Purse<N extends Number> {
        String label = "leather";
    }

    static class Tree<K> {
        class Leaf {
            K key;

            Leaf(K key) {
                this.key = key;
            }
        }
    }

    interface Fatal {}

    static class Flood extends RuntimeException implements Fatal {}

    static class Quake extends RuntimeException implements Fatal {}

    static <G, T extends G> String compare(Holder<T> worn, G found) {
        return worn.item() + " or " + found;
    }

    @SuppressWarnings("unchecked")
    static <V> V pick(List<? super V> left, List<? super V> right) {
        return (V) left.get(0);
    }

    static <S extends Set<?>> S build(Supplier<S> maker) {
        return maker.get();
    }

    static <S extends String & Comparable<String>> boolean isGold(S metal) {
        return metal.equals("gold");
    }

    static <V> V either(List<? extends V> left, List<? extends V> right, boolean isLeft) {
        var chosen = isLeft ? left.get(0) : right.get(0);
        return chosen;
    }

    static String show(Object any) {
        return "object";
    }

    static String show(int[] digits) {
        return "array";
    }

    static void captures() {
        List<? extends Number> numbers = List.of(1.5);
        var copy = new ArrayList<>(List.of(numbers.get(0)));
        copy.add(2);
        System.out.println(copy);

        List<? extends Holder<? extends CharSequence>> worn = List.of(new Holder<>("cap"));
        System.out.println(compare(worn.get(0), "helm"));
        System.out.println(either(List.of("left"), List.of("right"), false).length());

        Tree<? extends Number>.Leaf leaf = new Tree<Integer>().new Leaf(7);
        System.out.println(leaf.key.intValue() + 1);
    }

    static void lowerBounds() {
        List<? super Integer> ints = List.of(41);
        List<? super Number> numbers = List.of(1.5);
        System.out.println(pick(ints, numbers).intValue() + 1);

        Purse<? super Number> loose = new Purse<Number>();
        Purse<Number> exact = loose;
        System.out.println(exact.label);
    }

    static void intersections(boolean isWet) {
        System.out.println(show(build(TreeSet<String>::new)) + " " + isGold("gold") + " " + isGold("tin"));
        try {
            if (isWet) throw new Flood();
            throw new Quake();
        } catch (Flood | Quake disaster) {
            System.out.println(disaster.toString());
        }
    }

    @SuppressWarnings({"rawtypes", "unchecked"})
    static void rawTypes() {
        List<String>[] piles = new List[2];
        List<String>[] again = piles.getClass().cast(piles);
        System.out.println(again.length);

        EnumMap worn = new EnumMap(Slot.class);
        Object where = Slot.FEET;
        worn.put(where, "boots");
        System.out.println(worn);

        Enum slot = Slot.HEAD;
        System.out.println(slot.compareTo(where));
        try {
            worn.put((Object) "hand", "glove");
        } catch (ClassCastException expected) {
            System.out.println("not a slot");
        }
    }

    public static void main(String[] args) {
        captures();
        lowerBounds();
        intersections(false);
        rawTypes();
    }
}
