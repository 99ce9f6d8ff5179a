package lua.luanti;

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
}
