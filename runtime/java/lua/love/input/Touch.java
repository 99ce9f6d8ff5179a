package lua.love.input;

import lua.Extern;
import lua.love.Point;

/** A finger on the screen. It stays equal to itself until it is lifted, so it can be the key of a map. */
@Extern("love.touch")
public class Touch {
    protected Touch() {
    }

    public static native Touch[] getTouches();

    public static native Point getPosition(Touch touch);

    public static native double getPressure(Touch touch);
}
