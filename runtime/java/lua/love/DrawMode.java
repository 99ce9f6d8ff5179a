package lua.love;

import lua.Name;

/** Whether a shape is solid or an outline. */
public enum DrawMode {
    @Name("fill") FILL,
    @Name("line") LINE
}
