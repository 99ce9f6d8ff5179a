package lua.luanti;

import lua.Extern;
import lua.Name;

/** Named lists of stacks, such as {@code "main"}. Slots count from 1. */
@Extern
public final class Inventory {
    private Inventory() {
    }

    @Name("is_empty")
    public native boolean isEmpty(String list);

    @Name("get_size")
    public native int getSize(String list);

    @Name("set_size")
    public native void setSize(String list, int size);

    @Name("get_stack")
    public native ItemStack getStack(String list, int slot);

    @Name("set_stack")
    public native void setStack(String list, int slot, ItemStack items);

    @Name("get_list")
    public native ItemStack[] getList(String list);

    /** Returns what did not fit. */
    @Name("add_item")
    public native ItemStack addItem(String list, ItemStack items);

    @Name("remove_item")
    public native ItemStack removeItem(String list, ItemStack items);

    @Name("room_for_item")
    public native boolean roomForItem(String list, ItemStack items);

    @Name("contains_item")
    public native boolean containsItem(String list, ItemStack items);
}
