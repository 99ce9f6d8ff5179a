package lua.luanti;

import lua.Extern;
import lua.Operator;

/** The table that the engine keeps for an entity of any mod. */
@Extern
public class LuaEntity {
    public String name;
    public ObjectRef object;

    protected LuaEntity() {
    }

    /** A field that the entity's mod has put there, such as a dropped item's {@code "itemstring"}. */
    @Operator("[]") public native Object get(String key);

    @Operator("[]=") public native void set(String key, Object value);
}
