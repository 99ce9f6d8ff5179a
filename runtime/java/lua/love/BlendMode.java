package lua.love;

import lua.Name;

/** How new pixels are mixed with those already drawn. */
public enum BlendMode {
    @Name("alpha") ALPHA,
    @Name("add") ADD,
    @Name("subtract") SUBTRACT,
    @Name("replace") REPLACE,
    @Name("screen") SCREEN,
    @Name("multiply") MULTIPLY,
    @Name("lighten") LIGHTEN,
    @Name("darken") DARKEN,
    @Name("none") NONE
}
