import java.util.List;

/** Generic varargs pollute the heap with no raw type and no unchecked cast. */
public class VarargsPollution {
    @SafeVarargs
    static void spoil(List<String>... lists) {
        Object[] all = lists;
        all[0] = List.of(1);
        String first = lists[0].get(0);
        System.out.println("no cast failed");
    }

    public static void main(String[] args) {
        try {
            spoil(List.of("a"));
        } catch (ClassCastException e) {
            System.out.println("the cast failed");
        }
    }
}
