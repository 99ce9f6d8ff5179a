package lua.love.input;

import lua.Name;

/** {@code IMAGE} is the type of a cursor that is not the system's. */
public enum CursorType {
    @Name("arrow") ARROW,
    @Name("ibeam") IBEAM,
    @Name("wait") WAIT,
    @Name("waitarrow") WAIT_ARROW,
    @Name("crosshair") CROSSHAIR,
    @Name("sizenwse") SIZE_NWSE,
    @Name("sizenesw") SIZE_NESW,
    @Name("sizewe") SIZE_WE,
    @Name("sizens") SIZE_NS,
    @Name("sizeall") SIZE_ALL,
    @Name("no") NO,
    @Name("hand") HAND,
    @Name("image") IMAGE
}
