package lua.luanti;

import lua.Name;
import lua.Plain;

/** What a physical entity ran into during a step. */
@Plain
public class MoveResult {
    @Plain
    public static class Collision {
        public enum Type {
            @Name("node") NODE,
            @Name("object") OBJECT
        }

        public enum Axis {
            @Name("x") X,
            @Name("y") Y,
            @Name("z") Z
        }

        public Type type;
        public Axis axis;
        @Name("node_pos") public Vector nodePos;
        public ObjectRef object;
        @Name("old_velocity") public Vector oldVelocity;
        @Name("new_velocity") public Vector newVelocity;

        /** @since 5.9 */
        @Name("new_pos") public Vector newPos;
    }

    @Name("touching_ground") public boolean touchingGround;
    public boolean collides;
    @Name("standing_on_object") public boolean standingOnObject;
    public Collision[] collisions;
}
