package lua.roblox;

import java.util.function.UnaryOperator;
import lua.Extern;
import lua.Name;
import lua.Serializing;

/** Values that servers share for a time. */
@Extern
@Serializing
public class MemoryStoreHashMap extends Instance {
    @Name("UpdateAsync")
    public native <T> T updateAsync(String key, UnaryOperator<T> change, double seconds);
}
