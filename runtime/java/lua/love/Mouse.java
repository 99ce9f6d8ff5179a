package lua.love;

import lua.Extern;
import lua.love.input.Cursor;
import lua.love.input.CursorType;

/** The pointer. Button 1 is the primary one, 2 the secondary and 3 the middle. */
@Extern("love.mouse")
public class Mouse {
    protected Mouse() {
    }

    public static native double getX();

    public static native void setX(double x);

    public static native double getY();

    public static native void setY(double y);

    public static native Point getPosition();

    public static native void setPosition(double x, double y);

    public static native boolean isDown(int... buttons);

    public static native boolean isVisible();

    public static native void setVisible(boolean visible);

    public static native boolean isGrabbed();

    public static native void setGrabbed(boolean grabbed);

    public static native boolean getRelativeMode();

    public static native void setRelativeMode(boolean relative);

    /** Null for the default one. */
    public static native Cursor getCursor();

    public static native void setCursor();

    public static native void setCursor(Cursor cursor);

    public static native Cursor getSystemCursor(CursorType type);

    public static native Cursor newCursor(String path);

    public static native Cursor newCursor(String path, int hotX, int hotY);

    public static native Cursor newCursor(ImageData pixels);

    public static native Cursor newCursor(ImageData pixels, int hotX, int hotY);

    public static native boolean isCursorSupported();
}
