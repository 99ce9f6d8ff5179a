package lua.luanti;

import lua.LuaTable;
import lua.Plain;

/** A way to craft an item. */
@Plain
public class Recipe {
    private String type;
    private String output;
    private Object recipe;

    private Recipe(String type, String output) {
        this.type = type;
        this.output = output;
    }

    /** An empty string leaves a cell of the grid empty. */
    public static Recipe shaped(String output, String[]... rows) {
        Recipe shaped = new Recipe("shaped", output);
        LuaTable<Integer, String[]> grid = new LuaTable<>();
        for (String[] row : rows) {
            grid.set(grid.length() + 1, row);
        }
        shaped.recipe = grid;
        return shaped;
    }

    public static Recipe shapeless(String output, String... items) {
        Recipe shapeless = new Recipe("shapeless", output);
        LuaTable<Integer, String> list = new LuaTable<>();
        for (String item : items) {
            list.set(list.length() + 1, item);
        }
        shapeless.recipe = list;
        return shapeless;
    }

    public static Recipe cooking(String output, String item) {
        Recipe cooking = new Recipe("cooking", output);
        cooking.recipe = item;
        return cooking;
    }
}
