import java.util.ArrayList;
import java.util.List;

public class HeapPollution {
    @SuppressWarnings("unchecked")
    static <T> T lie(Object value) {
        return (T) value;
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    static void addAnything(List list, Object value) {
        list.add(value);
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
        List<String> names = new ArrayList<>();
        List<Integer> numbers = new ArrayList<>();
        addAnything(names, 5);
        addAnything(numbers, "12");
        attempt("as an object", () -> {
            Object first = names.get(0);
            System.out.println(first);
        });
        attempt("as a string", () -> {
            String first = names.get(0);
        });
        attempt("unboxed", () -> System.out.println(numbers.get(0) + 1));
        attempt("in a loop", () -> {
            for (String name : names) {
                System.out.println("reached");
            }
        });
        attempt("in a lambda", () -> names.forEach(name -> System.out.println("reached")));
        attempt("inferred", () -> {
            StringBuilder builder = lie("text");
        });
        attempt("dropped", () -> HeapPollution.<StringBuilder>lie("text"));
    }
}
