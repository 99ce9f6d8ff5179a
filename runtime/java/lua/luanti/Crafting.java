package lua.luanti;

import lua.LuaTable;
import lua.MultiReturn;
import lua.Name;
import lua.Plain;

/** Asks the engine what its recipes make. */
public class Crafting {
    protected Crafting() {
    }

    public enum Method {
        @Name("normal") NORMAL,
        @Name("cooking") COOKING,
        @Name("fuel") FUEL
    }

    @MultiReturn
    public record Result(Output output, Input leftover) {
    }

    @Plain
    public static class Input {
        public Method method;
        public int width;
        public ItemStack[] items;

        public Input(Method method, int width, ItemStack... items) {
            this.method = method;
            this.width = width;
            this.items = items;
        }
    }

    @Plain
    public static class Output {
        /** Empty if no recipe matches. */
        public ItemStack item;

        public double time;
        public ItemStack[] replacements;
    }

    @Plain
    public static class KnownRecipe {
        public Method method;

        /** It is 0 for a recipe with no shape. */
        public int width;

        /** By cell from 1, with no entry for an empty cell. Null if there is no recipe. */
        public LuaTable<Integer, String> items;

        public String output;

        /** @since 5.17 */
        public double time;

        /** @since 5.17 */
        public String[][] replacements;
    }
}
