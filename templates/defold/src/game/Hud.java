package game;

import lua.Plain;
import lua.defold.Gui;
import lua.defold.GuiScript;
import lua.defold.Hash;
import lua.defold.Url;

/** Shows how far the player has walked. The build turns it into out/game/Hud.gui_script, which main/hud.gui names. */
public class Hud extends GuiScript {
    static final Hash MOVED = Hash.of("moved");

    /** Defold copies a message, so it must be plain data. */
    @Plain
    record Moved(double pixels) {
    }

    private final Odometer odometer = new Odometer();

    @Override
    protected void init() {
        show();
    }

    @Override
    protected void onMessage(Hash id, Object message, Url sender) {
        if (id == MOVED) {
            odometer.add(((Moved) message).pixels());
            show();
        }
    }

    private void show() {
        Gui.setText(Gui.getNode("distance"), odometer.reading());
    }
}
