package lua.roblox;

import java.util.function.UnaryOperator;
import lua.Extern;
import lua.Name;
import lua.Serializing;

/** Values that outlast a server. Each call yields, and throws a {@code LuaException} if it fails. */
@Extern
@Serializing
public class DataStore extends GlobalDataStore {
    @Name("GetAsync")
    public native <T> T getAsync(String key);

    @Name("SetAsync")
    public native void setAsync(String key, Object value);

    @Name("UpdateAsync")
    public native <T> T updateAsync(String key, UnaryOperator<T> change);

    @Name("RemoveAsync")
    public native void removeAsync(String key);

    @Name("IncrementAsync")
    public native long incrementAsync(String key);

    @Name("IncrementAsync")
    public native long incrementAsync(String key, long amount);
}
