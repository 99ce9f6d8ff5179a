package lua.luanti;

import lua.Extern;
import lua.Name;

/** A node's values, and its inventory. */
@Extern
public final class NodeMetadata extends Metadata {
    private NodeMetadata() {
    }

    @Name("get_inventory")
    public native Inventory getInventory();
}
