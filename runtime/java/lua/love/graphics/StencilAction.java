package lua.love.graphics;

import lua.Name;

public enum StencilAction {
    @Name("replace") REPLACE,
    @Name("increment") INCREMENT,
    @Name("decrement") DECREMENT,
    @Name("incrementwrap") INCREMENT_WRAP,
    @Name("decrementwrap") DECREMENT_WRAP,
    @Name("invert") INVERT
}
