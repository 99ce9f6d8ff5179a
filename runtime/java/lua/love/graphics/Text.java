package lua.love.graphics;

import lua.Extern;
import lua.love.Align;
import lua.love.Drawable;
import lua.love.Font;
import lua.love.Size;
import lua.love.math.Transform;

/** Text that is laid out once and drawn many times. Adding a piece gives its index. */
@Extern
public class Text extends Drawable {
    protected Text() {
    }

    public native void set(String text);

    public native void set(ColoredText text);

    public native void setf(String text, double width, Align align);

    public native void setf(ColoredText text, double width, Align align);

    public native int add(String text, double x, double y);

    public native int add(String text, double x, double y, double angle);

    public native int add(String text, double x, double y, double angle, double scaleX, double scaleY);

    public native int add(String text, double x, double y, double angle, double scaleX, double scaleY, double originX,
            double originY);

    public native int add(String text, double x, double y, double angle, double scaleX, double scaleY, double originX,
            double originY, double shearX, double shearY);

    public native int add(String text, Transform transform);

    public native int add(ColoredText text, double x, double y);

    public native int add(ColoredText text, double x, double y, double angle);

    public native int add(ColoredText text, double x, double y, double angle, double scaleX, double scaleY);

    public native int add(ColoredText text, double x, double y, double angle, double scaleX, double scaleY,
            double originX, double originY);

    public native int add(ColoredText text, double x, double y, double angle, double scaleX, double scaleY,
            double originX, double originY, double shearX, double shearY);

    public native int add(ColoredText text, Transform transform);

    public native int addf(String text, double width, Align align, double x, double y);

    public native int addf(String text, double width, Align align, double x, double y, double angle);

    public native int addf(String text, double width, Align align, double x, double y, double angle, double scaleX,
            double scaleY);

    public native int addf(String text, double width, Align align, double x, double y, double angle, double scaleX,
            double scaleY, double originX, double originY);

    public native int addf(String text, double width, Align align, double x, double y, double angle, double scaleX,
            double scaleY, double originX, double originY, double shearX, double shearY);

    public native int addf(String text, double width, Align align, Transform transform);

    public native int addf(ColoredText text, double width, Align align, double x, double y);

    public native int addf(ColoredText text, double width, Align align, double x, double y, double angle);

    public native int addf(ColoredText text, double width, Align align, double x, double y, double angle, double scaleX,
            double scaleY);

    public native int addf(ColoredText text, double width, Align align, double x, double y, double angle, double scaleX,
            double scaleY, double originX, double originY);

    public native int addf(ColoredText text, double width, Align align, double x, double y, double angle, double scaleX,
            double scaleY, double originX, double originY, double shearX, double shearY);

    public native int addf(ColoredText text, double width, Align align, Transform transform);

    public native void clear();

    public native Font getFont();

    public native void setFont(Font font);

    public native int getWidth();

    public native int getWidth(int index);

    public native int getHeight();

    public native int getHeight(int index);

    public native Size getDimensions();

    public native Size getDimensions(int index);
}
