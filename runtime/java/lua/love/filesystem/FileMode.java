package lua.love.filesystem;

import lua.Name;

public enum FileMode {
    @Name("r") READ,
    @Name("w") WRITE,
    @Name("a") APPEND,
    @Name("c") CLOSED
}
