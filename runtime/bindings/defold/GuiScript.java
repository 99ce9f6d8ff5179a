package lua.defold;

import lua.Name;

/** The behaviour of a GUI scene. The build writes a {@code .gui_script} file for each class that extends it. */
public abstract class GuiScript extends ScriptInstance {
    @Name("final")
    protected void onFinal() {
    }

    /** The action is null for a movement of the mouse. Returns whether to hide the input from other scripts. */
    @Name("on_input")
    protected boolean onInput(Hash action, Input input) {
        return false;
    }
}
