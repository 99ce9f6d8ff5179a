package lua.luanti;

import lua.Plain;

/** What a player aims at. */
@Plain
public class PointedThing {
    /** {@code "nothing"}, {@code "node"} or {@code "object"}. */
    public String type;

    /** For a node: the node itself, and the cell in front of it. */
    public Vector under;
    public Vector above;

    /** For an object. */
    public ObjectRef ref;
}
