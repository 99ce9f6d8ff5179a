package lua.luanti;

/** The owner {@code T} is a node's position, or a detached inventory. To allow is to return how many items may move. */
public class InventoryCallbacks {
    protected InventoryCallbacks() {
    }

    @FunctionalInterface
    public interface AllowMove<T> {
        int allow(T owner, String fromList, int fromSlot, String toList, int toSlot, int count, Player player);
    }

    @FunctionalInterface
    public interface AllowTransfer<T> {
        int allow(T owner, String list, int slot, ItemStack items, Player player);
    }

    @FunctionalInterface
    public interface OnMove<T> {
        void moved(T owner, String fromList, int fromSlot, String toList, int toSlot, int count, Player player);
    }

    @FunctionalInterface
    public interface OnTransfer<T> {
        void transferred(T owner, String list, int slot, ItemStack items, Player player);
    }
}
