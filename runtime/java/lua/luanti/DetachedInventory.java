package lua.luanti;

import lua.Name;
import lua.Plain;

/** The callbacks of an inventory that belongs to no player or node. */
@Plain
public class DetachedInventory {
    @Name("allow_move") public InventoryCallbacks.AllowMove<Inventory> allowMove;
    @Name("allow_put") public InventoryCallbacks.AllowTransfer<Inventory> allowPut;
    @Name("allow_take") public InventoryCallbacks.AllowTransfer<Inventory> allowTake;
    @Name("on_move") public InventoryCallbacks.OnMove<Inventory> onMove;
    @Name("on_put") public InventoryCallbacks.OnTransfer<Inventory> onPut;
    @Name("on_take") public InventoryCallbacks.OnTransfer<Inventory> onTake;
}
