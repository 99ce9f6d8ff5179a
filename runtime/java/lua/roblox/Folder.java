package lua.roblox;

import lua.Extern;

/** Groups other instances. */
@Extern
public final class Folder extends Instance {
    private Folder() {
    }

    public static Folder create() {
        return Instance.create("Folder");
    }
}
