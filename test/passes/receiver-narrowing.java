import java.util.*;
import java.util.stream.Stream;

class Test {
    private static final List<String> names = new ArrayList<>();
    private static final Map<String, Integer> scores = new HashMap<>();

    static Stream<String> names() {
        return names.stream();
    }

    static Stream<Integer> scores() {
        return scores.values().stream();
    }

    static Stream<String> either(boolean isFixed) {
        List<String> list = isFixed ? List.of("a") : names;
        return list.stream();
    }

    static Stream<String> keepsUnknownReceiver(List<String> list) {
        return list.stream();
    }

    static Object[] keepsOtherCollections() {
        return new Object[] {new LinkedList<>(), new TreeMap<>()};
    }
}
