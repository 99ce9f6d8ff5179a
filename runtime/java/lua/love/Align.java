package lua.love;

import lua.Name;

/** Where wrapped text sits in its width. */
public enum Align {
    @Name("left") LEFT,
    @Name("center") CENTER,
    @Name("right") RIGHT,
    @Name("justify") JUSTIFY
}
