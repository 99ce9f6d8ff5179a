package lua.luanti;

import lua.Extern;
import lua.Name;
import lua.Plain;

/** A connected player. An {@link ObjectRef} can be cast to it when {@code isPlayer()}. */
@Extern
public final class Player extends ObjectRef {
    /** The keys that are held. */
    @Plain
    public static final class Controls {
        public boolean up;
        public boolean down;
        public boolean left;
        public boolean right;
        public boolean jump;
        public boolean sneak;
        public boolean aux1;
        public boolean dig;
        public boolean place;
    }

    /** Factors, where 1 is normal. A field that is never set is left as it is. */
    @Plain
    public static final class Physics {
        public double speed;
        public double jump;
        public double gravity;
    }

    private Player() {
    }

    @Name("get_player_name")
    public native String getName();

    @Name("get_meta")
    public native Metadata getMeta();

    @Name("get_look_dir")
    public native Vector getLookDirection();

    @Name("get_look_horizontal")
    public native double getLookHorizontal();

    @Name("set_look_horizontal")
    public native void setLookHorizontal(double radians);

    @Name("get_breath")
    public native int getBreath();

    @Name("set_breath")
    public native void setBreath(int breath);

    @Name("get_player_control")
    public native Controls getControls();

    @Name("set_physics_override")
    public native void setPhysicsOverride(Physics physics);
}
