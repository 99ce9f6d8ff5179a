package lua.love.graphics;

import lua.Name;

/** How often the vertices of a mesh or a batch change: sometimes, never or in every frame. */
public enum Usage {
    @Name("dynamic") DYNAMIC,
    @Name("static") STATIC,
    @Name("stream") STREAM
}
