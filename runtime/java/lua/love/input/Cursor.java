package lua.love.input;

import lua.Extern;
import lua.love.LoveObject;

@Extern
public class Cursor extends LoveObject {
    protected Cursor() {
    }

    public native CursorType getType();
}
