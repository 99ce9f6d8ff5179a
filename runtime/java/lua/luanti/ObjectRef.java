package lua.luanti;

import lua.Extern;
import lua.Name;

/** A player or an entity. */
@Extern
public class ObjectRef {
    ObjectRef() {
    }

    @Name("is_player")
    public native boolean isPlayer();

    /** Null once the object is gone. */
    @Name("get_pos")
    public native Vector getPos();

    @Name("set_pos")
    public native void setPos(Vector position);

    @Name("get_velocity")
    public native Vector getVelocity();

    @Name("add_velocity")
    public native void addVelocity(Vector change);

    @Name("get_hp")
    public native int getHp();

    @Name("set_hp")
    public native void setHp(int points);

    @Name("get_inventory")
    public native Inventory getInventory();

    @Name("get_wielded_item")
    public native ItemStack getWieldedItem();

    @Name("set_wielded_item")
    public native boolean setWieldedItem(ItemStack items);

    /** Has no effect on a player. */
    public native void remove();
}
