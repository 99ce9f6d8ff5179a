package lua.roblox;

import lua.Extern;
import lua.Name;

/** Gives services by the names of their classes. */
@Extern
public class ServiceProvider extends Instance {
    @Name("GetService")
    public native <T extends Instance> T getService(String className);

    @Name("FindService")
    public native <T extends Instance> T findService(String className);
}
