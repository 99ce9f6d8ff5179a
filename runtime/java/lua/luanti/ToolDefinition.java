package lua.luanti;

import lua.LuaTable;
import lua.Name;
import lua.Plain;

/** Describes a tool, which wears out. */
@Plain
public class ToolDefinition extends ItemDefinition {
    @Name("tool_capabilities") public Capabilities capabilities = new Capabilities();
    @Plain
    public static final class Capabilities {
        @Name("full_punch_interval") public double fullPunchInterval;
        @Name("groupcaps") public LuaTable<String, Digging> digging = new LuaTable<>();
        @Name("damage_groups") public LuaTable<String, Integer> damage = new LuaTable<>();
    }

    /** The times are in seconds, for the ratings of a group from 1 up. */
    @Plain
    public record Digging(double[] times, int uses, int maxlevel) {
    }
}
