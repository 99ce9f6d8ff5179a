package lua.defold;

/** Draws each frame. The build writes a {@code .render_script} file for each class that extends it. */
public abstract class RenderScript extends ScriptInstance {
}
