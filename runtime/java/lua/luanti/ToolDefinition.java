package lua.luanti;

import lua.LuaTable;
import lua.Name;
import lua.Plain;

/** Describes a tool, which wears out. */
@Plain
public class ToolDefinition extends ItemDefinition {
    @Name("tool_capabilities") public Capabilities capabilities = new Capabilities();

    @Plain
    public static class Capabilities {
        @Name("full_punch_interval") public double fullPunchInterval;
        @Name("max_drop_level") public int maxDropLevel;
        @Name("punch_attack_uses") public int punchAttackUses;
        @Name("groupcaps") public LuaTable<String, Digging> digging = new LuaTable<>();
        @Name("groupcaps") public LuaTable<String, SparseDigging> sparseDigging;
        @Name("damage_groups") public LuaTable<String, Integer> damage = new LuaTable<>();
    }

    /** The times are in seconds, for the ratings of a group from 1 up. */
    @Plain
    public record Digging(double[] times, int uses, int maxlevel) {
    }

    /** Like {@link Digging}, for a tool that cannot dig some of the ratings. */
    @Plain
    public static class SparseDigging {
        public LuaTable<Integer, Double> times = new LuaTable<>();
        public int uses;
        @Name("maxlevel") public int maxLevel;
    }

    /** @since 5.9 */
    @Plain
    public static class WearBar {
        public enum Blend {
            @Name("constant") CONSTANT,
            @Name("linear") LINEAR
        }

        public Blend blend;
        /** The keys are the durability that is left, from 0 to 1. */
        @Name("color_stops") public LuaTable<Double, ColorSpec> colorStops = new LuaTable<>();
    }

    @Plain
    public static class DigResult {
        public boolean diggable;
        public double time;
        public int wear;
    }

    @Plain
    public static class HitResult {
        public int hp;
        public int wear;
    }
}
