package lua.luanti;

import lua.LuaTable;
import lua.Name;
import lua.Plain;

/** A way to craft an item. */
@Plain
public class Recipe {
    /** Pairs of an ingredient and what it turns into, instead of being used up. */
    public String[][] replacements;

    @Name("cooktime") public double cookTime;
    @Name("burntime") private double burnTime;
    @Name("additional_wear") private double additionalWear;
    private String type;
    private String output;
    private Object recipe;

    protected Recipe(String type, String output) {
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

    public static Recipe fuel(String item, double burnSeconds) {
        Recipe fuel = new Recipe("fuel", null);
        fuel.recipe = item;
        fuel.burnTime = burnSeconds;
        return fuel;
    }

    /** Lets two worn tools be joined. The wear is a fraction of a whole tool's, and a negative one is a bonus. */
    public static Recipe toolRepair(double additionalWear) {
        Recipe repair = new Recipe("toolrepair", null);
        repair.additionalWear = additionalWear;
        return repair;
    }

    /** For {@link Core#clearCraft}: every recipe that makes the item. */
    public static Recipe anyFor(String output) {
        return new Recipe(null, output);
    }
}
