package lua.roblox;

import lua.Extern;

/** The service for what both the server and the clients see. */
@Extern
public final class ReplicatedStorage extends Instance {
    private ReplicatedStorage() {
    }

    public static ReplicatedStorage service() {
        return Roblox.game.getService("ReplicatedStorage");
    }
}
