package lua.luanti;

import lua.LuaTable;
import lua.Name;
import lua.Plain;

/** Describes an item. A field that is never set keeps the engine's default. */
@Plain
public class ItemDefinition {
    public String description;
    @Name("inventory_image") public String inventoryImage;
    @Name("wield_image") public String wieldImage;
    @Name("stack_max") public int stackMax;
    public double range;
    public LuaTable<String, Integer> groups = new LuaTable<>();
    @Name("on_use") public Use onUse;
    @Name("on_place") public Use onPlace;
    @Name("on_secondary_use") public Use onSecondaryUse;

    /** Returns the stack that the user is left with, or null for no change. */
    @FunctionalInterface
    public interface Use {
        ItemStack use(ItemStack items, ObjectRef user, PointedThing target);
    }
}
