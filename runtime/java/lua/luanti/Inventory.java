package lua.luanti;

import lua.Extern;
import lua.LuaTable;
import lua.Name;
import lua.Plain;

/** Named lists of stacks, such as {@code "main"}. Slots count from 1. */
@Extern
public class Inventory {
    protected Inventory() {
    }

    public enum Action {
        @Name("move") MOVE,
        @Name("put") PUT,
        @Name("take") TAKE
    }

    @Plain
    public static class Location {
        public enum Type {
            @Name("player") PLAYER,
            @Name("node") NODE,
            @Name("detached") DETACHED,
            @Name("undefined") UNDEFINED
        }

        public Type type;

        /** Of the player, or of the detached inventory. */
        public String name;

        public Vector pos;

        public Location(Type type) {
            this.type = type;
        }
    }

    /** A move has the first five fields, and a put or a take the others. */
    @Plain
    public static class Change {
        @Name("from_list") public String fromList;
        @Name("from_index") public int fromIndex;
        @Name("to_list") public String toList;
        @Name("to_index") public int toIndex;
        public int count;
        @Name("listname") public String list;
        public int index;
        public ItemStack stack;
    }

    @Name("is_empty") public native boolean isEmpty(String list);
    @Name("get_size") public native int getSize(String list);
    @Name("set_size") public native void setSize(String list, int size);
    @Name("get_width") public native int getWidth(String list);
    @Name("set_width") public native void setWidth(String list, int width);
    @Name("get_stack") public native ItemStack getStack(String list, int slot);
    @Name("set_stack") public native void setStack(String list, int slot, ItemStack items);
    @Name("get_list") public native ItemStack[] getList(String list);
    @Name("set_list") public native void setList(String list, ItemStack[] stacks);
    @Name("get_lists") public native LuaTable<String, ItemStack[]> getLists();
    @Name("set_lists") public native void setLists(LuaTable<String, ItemStack[]> lists);

    /** Returns what did not fit. */
    @Name("add_item") public native ItemStack addItem(String list, ItemStack items);

    @Name("remove_item") public native ItemStack removeItem(String list, ItemStack items);

    /** @since 5.12 */
    @Name("remove_item") public native ItemStack removeItem(String list, ItemStack items, boolean matchesMetadata);

    @Name("room_for_item") public native boolean roomForItem(String list, ItemStack items);
    @Name("contains_item") public native boolean containsItem(String list, ItemStack items);
    @Name("contains_item") public native boolean containsItem(String list, ItemStack items, boolean matchesMetadata);
    @Name("get_location") public native Location getLocation();
}
