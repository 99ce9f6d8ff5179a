package lua.roblox;

import lua.Extern;
import lua.Name;

/** Finds instances by tag. */
@Extern
public class CollectionService extends Instance {
    @Name("GetTagged")
    public native Instance[] getTagged(String tag);

    @Name("GetInstanceAddedSignal")
    public native Signal<Instance> getInstanceAddedSignal(String tag);

    @Name("GetInstanceRemovedSignal")
    public native Signal<Instance> getInstanceRemovedSignal(String tag);
}
