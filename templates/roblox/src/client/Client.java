package client;

import lua.roblox.Players;
import lua.roblox.RemoteEvent;
import lua.roblox.ReplicatedStorage;
import lua.roblox.ScreenGui;
import lua.roblox.TextLabel;
import lua.roblox.UDim2;
import shared.Score;

/** Shows the score that the server sends. */
public class Client {
    public static void start() {
        ScreenGui screen = ScreenGui.create();
        screen.resetOnSpawn = false;
        screen.parent = Players.service().localPlayer.waitForChild("PlayerGui");

        TextLabel label = TextLabel.create();
        label.position = UDim2.fromOffset(20, 20);
        label.size = UDim2.fromOffset(160, 40);
        label.textScaled = true;
        label.text = Score.describe(0);
        label.parent = screen;

        RemoteEvent scoreChanged = ReplicatedStorage.service().waitForChild(Score.CHANGED);
        scoreChanged.onClientEvent.connect(coins -> label.text = Score.describe((Integer) coins));
    }
}
