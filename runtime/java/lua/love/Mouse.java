package lua.love;

import lua.Extern;

/** The pointer. Button 1 is the primary one, 2 the secondary and 3 the middle. */
@Extern("love.mouse")
public final class Mouse {
    private Mouse() {
    }

    public static native double getX();

    public static native double getY();

    public static native Point getPosition();

    public static native void setPosition(double x, double y);

    public static native boolean isDown(int... buttons);

    public static native boolean isVisible();

    public static native void setVisible(boolean visible);

    public static native void setGrabbed(boolean grabbed);

    public static native void setRelativeMode(boolean relative);
}
