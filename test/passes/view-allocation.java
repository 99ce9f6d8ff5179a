import java.util.*;

class Test {
    static Iterator<String> names(HashMap<String, Integer> scores) {
        return scores.keySet().iterator();
    }

    static Collection<Integer> keepsEscapingView(HashMap<String, Integer> scores) {
        return scores.values();
    }

    static HashMap<String, Integer> keepsConstruction() {
        return new HashMap<>();
    }
}
