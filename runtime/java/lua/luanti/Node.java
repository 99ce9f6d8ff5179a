package lua.luanti;

import lua.MultiReturn;
import lua.Plain;

/** What fills one cell of the map. */
@Plain
public class Node {
    public String name;
    public int param1;
    public int param2;

    public Node(String name) {
        this.name = name;
    }

    public Node(String name, int param2) {
        this.name = name;
        this.param2 = param2;
    }

    @MultiReturn
    public record Raw(int contentId, int param1, int param2, boolean isLoaded) {
    }
}
