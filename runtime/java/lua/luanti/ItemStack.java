package lua.luanti;

import lua.Extern;
import lua.LuaTable;
import lua.Name;
import lua.Plain;

/** Some items of one kind. */
@Extern("ItemStack")
public class ItemStack {
    /** From a name with an optional count, as in {@code "default:dirt 5"}. */
    @Name("")
    public ItemStack(String item) {
    }

    protected ItemStack() {
    }

    @Plain
    public static class Table {
        public String name;
        public int count;
        public int wear;
        public LuaTable<String, String> meta;
    }

    @Name("") public static native ItemStack copyOf(ItemStack items);
    @Name("") public static native ItemStack fromTable(Table table);

    @Name("is_empty") public native boolean isEmpty();
    @Name("is_known") public native boolean isKnown();
    @Name("get_name") public native String getName();
    @Name("set_name") public native void setName(String name);
    @Name("get_count") public native int getCount();
    @Name("set_count") public native void setCount(int count);
    @Name("get_wear") public native int getWear();
    @Name("set_wear") public native void setWear(int wear);
    @Name("add_wear") public native void addWear(int amount);
    @Name("add_wear_by_uses") public native void addWearByUses(int uses);
    @Name("get_stack_max") public native int getStackMax();
    @Name("get_free_space") public native int getFreeSpace();
    @Name("get_meta") public native Metadata getMeta();
    @Name("get_meta") public native ItemMetadata getItemMeta();
    @Name("get_description") public native String getDescription();
    @Name("get_short_description") public native String getShortDescription();
    @Name("get_definition") public native ItemDefinition getDefinition();
    @Name("get_tool_capabilities") public native ToolDefinition.Capabilities getToolCapabilities();

    /** @since 5.9 */
    @Name("get_wear_bar_params") public native ToolDefinition.WearBar getWearBarParams();

    public native void clear();
    public native void replace(ItemStack items);

    /** Returns what did not fit. */
    @Name("add_item") public native ItemStack addItem(ItemStack items);

    @Name("item_fits") public native boolean itemFits(ItemStack items);
    @Name("take_item") public native ItemStack takeItem();
    @Name("take_item") public native ItemStack takeItem(int count);
    @Name("peek_item") public native ItemStack peekItem();
    @Name("peek_item") public native ItemStack peekItem(int count);
    @Name("to_string") public native String toItemString();

    /** Null if it is empty. */
    @Name("to_table") public native Table toTable();

    /** @since 5.7 */
    @Name("equals") public native boolean isEqualTo(ItemStack other);
}
