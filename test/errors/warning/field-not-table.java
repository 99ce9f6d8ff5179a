import java.util.*;
import lua.Plain;

@Plain
class Level {
    record Spot(int x, int y) {}

    List<String> rows;
    Map<String, List<Integer>> routes;
    @SuppressWarnings("field-not-table") Set<String> visited;
    Set<String> flags; // warning: field-not-table
    ArrayList<String> names; // warning: field-not-table
    Map<Spot, String> signs; // warning: field-not-table
}
