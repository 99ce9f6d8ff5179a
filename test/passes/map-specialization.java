import java.util.HashMap;
import java.util.Map;

class Test {
    static boolean onlyLookedUp(String name, String other) {
        Map<String, String> names = new HashMap<>();
        names.put(name, name);
        return names.containsKey(other);
    }

    static Object keepsEscapingMap(String name) {
        Map<String, String> names = new HashMap<>();
        names.put(name, name);
        return names;
    }
}
