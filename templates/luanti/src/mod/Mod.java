package mod;

import lua.luanti.ChatCommand;
import lua.luanti.ChatCommand.Reply;
import lua.luanti.Core;
import lua.luanti.Metadata;
import lua.luanti.NodeDefinition;

/** Registers a lamp, and a chat command that says how many have been placed. */
public class Mod {
    private static final String PLACED = "placed";

    /** Runs when the server loads the mod, which is the only time that the name and the storage can be had. */
    public static void main(String[] args) {
        String name = Core.getCurrentModName();
        Metadata storage = Core.getModStorage();

        NodeDefinition lamp = new NodeDefinition();
        lamp.description = "Lamp";
        lamp.tiles = new String[] {"[combine:16x16^[noalpha^[colorize:#ffcc33"};
        lamp.lightSource = 12;
        lamp.groups.set("dig_immediate", 2);
        lamp.onConstruct = position -> storage.setInt(PLACED, storage.getInt(PLACED) + 1);
        Core.registerNode(name + ":lamp", lamp);

        ChatCommand command = new ChatCommand();
        command.description = "Say how many lamps have been placed";
        command.handler = (player, argument) -> new Reply(true, Messages.lampCount(player, storage.getInt(PLACED)));
        Core.registerChatCommand(name + "_lamps", command);
    }
}
