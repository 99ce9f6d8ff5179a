package slimes;

import java.util.HashMap;
import java.util.Map;
import lua.luanti.Core;
import lua.luanti.HudDefinition;
import lua.luanti.Metadata;
import lua.luanti.Player;
import lua.luanti.Point;

/** Shows players how many slimes they have slain. The number is saved with the player. */
final class Scoreboard {
    private static final String SLAIN = "slimes:slain";

    /** The id of each connected player's element of the HUD, by the player's name. */
    private static final Map<String, Integer> elements = new HashMap<>();

    private Scoreboard() {
    }

    static void register() {
        Core.registerOnJoinPlayer(Scoreboard::show);
        Core.registerOnLeavePlayer(player -> elements.remove(player.getName()));
    }

    static void countSlain(Player player) {
        Metadata saved = player.getMeta();
        saved.setInt(SLAIN, saved.getInt(SLAIN) + 1);
        player.hudChange(elements.get(player.getName()), HudDefinition.Property.TEXT, textFor(player));
    }

    private static void show(Player player) {
        HudDefinition label = new HudDefinition(HudDefinition.Type.TEXT);
        label.position = new Point(0.5, 0.1);
        label.number = 0x7fd860;
        label.text = textFor(player);
        elements.put(player.getName(), player.hudAdd(label));
    }

    private static String textFor(Player player) {
        return "Slimes slain: " + player.getMeta().getInt(SLAIN);
    }
}
