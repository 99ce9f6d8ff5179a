package lua.roblox;

import lua.Extern;
import lua.Name;

/** The root of the tree. */
@Extern
public class DataModel extends ServiceProvider {
    @Name("PlaceId") public long placeId;

    @Name("BindToClose")
    public native void bindToClose(Runnable action);
}
