import java.util.*;

final class Test {
    private final Map<String, Integer> skills = new HashMap<>();

    static int direct(List<String> names) {
        return Collections.unmodifiableList(names).size();
    }

    int throughGetter() {
        int total = 0;
        for (Map.Entry<String, Integer> entry : skills().entrySet()) total += entry.getValue();
        return total;
    }

    void keepsChangedEntry() {
        for (Map.Entry<String, Integer> entry : skills().entrySet()) entry.setValue(0);
    }

    Set<String> keepsEscapingView() {
        return skills().keySet();
    }

    private Map<String, Integer> skills() {
        return Collections.unmodifiableMap(skills);
    }
}
