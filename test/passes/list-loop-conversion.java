import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;

class Test {
    static int readOnly(boolean isFixed) {
        List<String> names = isFixed ? List.of("imp") : new ArrayList<>();
        int count = 0;
        for (String name : names) count++;
        return count;
    }

    static void changing(List<String> other) {
        List<String> names = new ArrayList<>();
        for (String name : names) other.add(name);
    }

    static int mixed(boolean isLinked) {
        List<String> names = isLinked ? new LinkedList<>() : new ArrayList<>();
        int count = 0;
        for (String name : names) count++;
        return count;
    }

    static int keepsOtherCollection(ArrayDeque<String> names) {
        int count = 0;
        for (String name : names) count++;
        return count;
    }

    static int viewed() {
        List<String> names = Collections.unmodifiableList(new ArrayList<String>());
        int count = names.hashCode();
        for (String name : names) count++;
        return count;
    }
}
