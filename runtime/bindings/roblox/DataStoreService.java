package lua.roblox;

import lua.Extern;
import lua.Name;

/** Opens data stores, on the server. */
@Extern
public class DataStoreService extends Instance {
    @Name("GetDataStore")
    public native DataStore getDataStore(String name);
}
