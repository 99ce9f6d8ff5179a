package lua.defold;

import lua.Name;

/** The behaviour of a game object. The build writes a {@code .script} file for each class that extends it. */
public abstract class Script extends ScriptInstance {
    @Name("final")
    protected void onFinal() {
    }

    @Name("fixed_update")
    protected void fixedUpdate(double dt) {
    }

    @Name("late_update")
    protected void lateUpdate(double dt) {
    }

    /** The action is null for a movement of the mouse. Returns whether to hide the input from other scripts. */
    @Name("on_input")
    protected boolean onInput(Hash action, Input input) {
        return false;
    }
}
