package lua.love.graphics;

import lua.Name;

public enum ArcType {
    @Name("pie") PIE,
    @Name("open") OPEN,
    @Name("closed") CLOSED
}
