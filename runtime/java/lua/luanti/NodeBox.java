package lua.luanti;

import lua.Name;
import lua.Plain;

/** A shape made of boxes. Each is {@code {minX, minY, minZ, maxX, maxY, maxZ}}, from the node's centre. */
@Plain
public class NodeBox {
    public enum Type {
        @Name("regular") REGULAR,
        @Name("fixed") FIXED,
        @Name("leveled") LEVELED,
        @Name("wallmounted") WALLMOUNTED,
        @Name("connected") CONNECTED
    }

    public enum Purpose {
        @Name("node_box") NODE_BOX,
        @Name("collision_box") COLLISION_BOX,
        @Name("selection_box") SELECTION_BOX
    }

    public Type type;
    public double[][] fixed;
    @Name("wall_top") public double[] wallTop;
    @Name("wall_bottom") public double[] wallBottom;
    @Name("wall_side") public double[] wallSide;
    @Name("connect_top") public double[][] connectTop;
    @Name("connect_bottom") public double[][] connectBottom;
    @Name("connect_front") public double[][] connectFront;
    @Name("connect_left") public double[][] connectLeft;
    @Name("connect_back") public double[][] connectBack;
    @Name("connect_right") public double[][] connectRight;
    @Name("disconnected_top") public double[][] disconnectedTop;
    @Name("disconnected_bottom") public double[][] disconnectedBottom;
    @Name("disconnected_front") public double[][] disconnectedFront;
    @Name("disconnected_left") public double[][] disconnectedLeft;
    @Name("disconnected_back") public double[][] disconnectedBack;
    @Name("disconnected_right") public double[][] disconnectedRight;
    public double[][] disconnected;
    @Name("disconnected_sides") public double[][] disconnectedSides;

    public NodeBox(Type type) {
        this.type = type;
    }

    public static NodeBox fixed(double[]... boxes) {
        NodeBox shape = new NodeBox(Type.FIXED);
        shape.fixed = boxes;
        return shape;
    }
}
