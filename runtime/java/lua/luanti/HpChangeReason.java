package lua.luanti;

import lua.Name;
import lua.Plain;

/** Why a player's health changes. */
@Plain
public class HpChangeReason {
    public enum Type {
        @Name("set_hp") SET_HP,
        @Name("punch") PUNCH,
        @Name("fall") FALL,
        @Name("node_damage") NODE_DAMAGE,
        @Name("drown") DROWN,
        @Name("respawn") RESPAWN
    }

    public enum Origin {
        @Name("engine") ENGINE,
        @Name("mod") MOD
    }

    public Type type;

    /** @since 5.15 */
    @Name("custom_type") public String customType;

    public Origin from;
    public ObjectRef object;
    public String node;
    @Name("node_pos") public Vector nodePos;
}
