package lua.luanti;

import lua.Name;
import lua.Plain;

/** What a single particle and a spawner have in common. */
@Plain
public class ParticleStyle {
    public enum Blend {
        @Name("alpha") ALPHA,
        @Name("clip") CLIP,
        @Name("add") ADD,
        @Name("screen") SCREEN,
        @Name("sub") SUB
    }

    public String texture;
    @Name("texture") public Texture textureDefinition;
    public TileAnimation animation;
    public Node node;
    @Name("node_tile") public int nodeTile;
    public int glow;
    public boolean vertical;
    @Name("collisiondetection") public boolean collisionDetection;
    @Name("collision_removal") public boolean collisionRemoval;
    @Name("object_collision") public boolean objectCollision;
    public Range<Vector> jitter;
    public Range<Double> bounce;

    /** The only player who sees it. */
    @Name("playername") public String playerName;

    @Plain
    public static class Texture {
        public String name;
        public double alpha;
        @Name("alpha_tween") public Tween<Double> alphaTween;
        public Point scale;
        @Name("scale_tween") public Tween<Point> scaleTween;
        public Blend blend;
        public TileAnimation animation;

        public Texture(String name) {
            this.name = name;
        }
    }
}
