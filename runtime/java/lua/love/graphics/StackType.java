package lua.love.graphics;

import lua.Name;

public enum StackType {
    @Name("transform") TRANSFORM,
    @Name("all") ALL
}
