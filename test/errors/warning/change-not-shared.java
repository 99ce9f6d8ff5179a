import java.util.*;
import lua.Plain;

class Editor {
    @Plain
    static class Level {
        List<String> rows;
    }

    void build(Level level) {
        List<String> rows = new ArrayList<>();
        rows.add("before");
        level.rows = rows;
        level.rows.add(rows.get(0));
        rows.add("after"); // warning: change-not-shared
    }
}
