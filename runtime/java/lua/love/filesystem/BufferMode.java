package lua.love.filesystem;

import lua.Name;

public enum BufferMode {
    @Name("none") NONE,
    @Name("line") LINE,
    @Name("full") FULL
}
