package lua.roblox;

import lua.Extern;
import lua.Name;

/** Finds instances by tag. */
@Extern
public final class CollectionService extends Instance {
    private CollectionService() {
    }

    public static CollectionService service() {
        return Roblox.game.getService("CollectionService");
    }

    @Name("GetTagged")
    public native Instance[] getTagged(String tag);

    @Name("GetInstanceAddedSignal")
    public native Signal<Instance> getInstanceAddedSignal(String tag);

    @Name("GetInstanceRemovedSignal")
    public native Signal<Instance> getInstanceRemovedSignal(String tag);
}
