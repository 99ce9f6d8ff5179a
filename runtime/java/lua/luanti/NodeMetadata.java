package lua.luanti;

import lua.Extern;
import lua.Name;

/** A node's values, and its inventory. */
@Extern
public class NodeMetadata extends Metadata {
    protected NodeMetadata() {
    }

    @Name("get_inventory") public native Inventory getInventory();
    @Name("mark_as_private") public native void markAsPrivate(String key);
}
