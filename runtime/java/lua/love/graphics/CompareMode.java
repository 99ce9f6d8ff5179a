package lua.love.graphics;

import lua.Name;

public enum CompareMode {
    @Name("equal") EQUAL,
    @Name("notequal") NOT_EQUAL,
    @Name("less") LESS,
    @Name("lequal") LESS_OR_EQUAL,
    @Name("greater") GREATER,
    @Name("gequal") GREATER_OR_EQUAL,
    @Name("never") NEVER,
    @Name("always") ALWAYS
}
