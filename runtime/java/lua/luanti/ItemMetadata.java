package lua.luanti;

import lua.Extern;
import lua.Name;

/** A stack's values, and what it overrides of its item's definition. Null undoes an override. */
@Extern
public class ItemMetadata extends Metadata {
    protected ItemMetadata() {
    }

    @Name("set_tool_capabilities") public native void setToolCapabilities(ToolDefinition.Capabilities capabilities);

    /** @since 5.9 */
    @Name("set_wear_bar_params") public native void setWearBarParams(ToolDefinition.WearBar bar);
}
