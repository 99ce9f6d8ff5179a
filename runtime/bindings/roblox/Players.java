package lua.roblox;

import lua.Extern;
import lua.Name;

/** The service that holds the players. */
@Extern
public class Players extends Instance {
    @Name("PlayerAdded") public Signal<Player> playerAdded;
    @Name("PlayerRemoving") public Signal<Player> playerRemoving;

    /** Null on the server. */
    @Name("LocalPlayer") public Player localPlayer;

    @Name("GetPlayers")
    public native Player[] getPlayers();

    @Name("GetPlayerByUserId")
    public native Player getPlayerByUserId(long id);

    /** Null if it is nobody's character. */
    @Name("GetPlayerFromCharacter")
    public native Player getPlayerFromCharacter(Instance character);
}
