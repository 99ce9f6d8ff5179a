package lua.roblox;

import lua.Extern;
import lua.Name;

/** Opens data stores, on the server. */
@Extern
public final class DataStoreService extends Instance {
    private DataStoreService() {
    }

    public static DataStoreService service() {
        return Roblox.game.getService("DataStoreService");
    }

    @Name("GetDataStore")
    public native DataStore getDataStore(String name);
}
