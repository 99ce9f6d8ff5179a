package lua.roblox;

import lua.Extern;
import lua.Name;

/** The root of the tree. */
@Extern
public final class DataModel extends Instance {
    @Name("PlaceId") public long placeId;

    private DataModel() {
    }

    @Name("GetService")
    public native <T extends Instance> T getService(String className);

    @Name("BindToClose")
    public native void bindToClose(Runnable action);
}
