package lua.luanti;

import lua.Extern;
import lua.Name;

/** Some items of one kind. */
@Extern("ItemStack")
public final class ItemStack {
    /** From a name with an optional count, as in {@code "default:dirt 5"}. */
    @Name("")
    public ItemStack(String item) {
    }

    @Name("is_empty")
    public native boolean isEmpty();

    @Name("get_name")
    public native String getName();

    @Name("get_count")
    public native int getCount();

    @Name("set_count")
    public native void setCount(int count);

    @Name("get_wear")
    public native int getWear();

    @Name("add_wear")
    public native void addWear(int amount);

    @Name("get_stack_max")
    public native int getStackMax();

    @Name("get_meta")
    public native Metadata getMeta();

    @Name("take_item")
    public native ItemStack takeItem();

    @Name("take_item")
    public native ItemStack takeItem(int count);

    @Name("to_string")
    public native String toItemString();

    /** Returns what did not fit. */
    @Name("add_item")
    public native ItemStack addItem(ItemStack items);
}
