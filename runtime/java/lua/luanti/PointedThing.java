package lua.luanti;

import lua.Name;
import lua.Plain;

/** What a player aims at. */
@Plain
public class PointedThing {
    public enum Kind {
        @Name("nothing") NOTHING,
        @Name("node") NODE,
        @Name("object") OBJECT
    }

    /** {@code "nothing"}, {@code "node"} or {@code "object"}. */
    public String type;

    @Name("type") public Kind kind;

    /** For a node: the node itself, and the cell in front of it. */
    public Vector under;

    public Vector above;

    /** For an object. */
    public ObjectRef ref;

    /** Only a ray has this field and the next two. */
    @Name("intersection_point") public Vector intersectionPoint;

    @Name("intersection_normal") public Vector intersectionNormal;
    @Name("box_id") public int boxId;
}
