package server;

import java.util.HashMap;
import java.util.Map;
import lua.roblox.BasePart;
import lua.roblox.Color3;
import lua.roblox.Part;
import lua.roblox.PartType;
import lua.roblox.Player;
import lua.roblox.Players;
import lua.roblox.RemoteEvent;
import lua.roblox.ReplicatedStorage;
import lua.roblox.Roblox;
import lua.roblox.Task;
import lua.roblox.Vector3;
import shared.Score;

/** Puts a coin in the world, and counts who touches it. Clients never receive this package. */
public class Server {
    private static final double RESPAWN_SECONDS = 2;

    private final Players players = Players.service();
    private final RemoteEvent scoreChanged = ReplicatedStorage.service().waitForChild(Score.CHANGED);
    private final Map<Player, Score> scores = new HashMap<>();
    private final Part coin = Part.create();

    public static void start() {
        new Server().run();
    }

    private void run() {
        coin.name = "Coin";
        coin.shape = PartType.BALL;
        coin.color = Color3.fromRGB(255, 204, 51);
        coin.size = Vector3.ONE.times(2);
        coin.position = new Vector3(0, 3, -15);
        coin.anchored = true;
        coin.canCollide = false;
        coin.touched.connect(this::touched);
        coin.parent = Roblox.workspace;
        players.playerRemoving.connect(scores::remove);
    }

    private void touched(BasePart other) {
        Player player = players.getPlayerFromCharacter(other.parent);
        if (player == null || coin.parent == null) {
            return;
        }
        coin.parent = null;
        scoreChanged.fireClient(player, scores.computeIfAbsent(player, newcomer -> new Score()).collect());
        Task.sleep(RESPAWN_SECONDS);
        coin.position = coin.position.plus(new Vector3(5, 0, 0));
        coin.parent = Roblox.workspace;
    }
}
