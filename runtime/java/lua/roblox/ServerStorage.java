package lua.roblox;

import lua.Extern;

/** The service for what only the server sees. */
@Extern
public final class ServerStorage extends Instance {
    private ServerStorage() {
    }

    public static ServerStorage service() {
        return Roblox.game.getService("ServerStorage");
    }
}
