package lua.love;

import lua.Extern;

/** Many sprites of one texture that are drawn in one call. */
@Extern
public final class SpriteBatch extends Drawable {
    private SpriteBatch() {
    }

    public native int add(double x, double y);

    public native int add(double x, double y, double angle, double scaleX, double scaleY);

    public native int add(Quad quad, double x, double y);

    public native int add(Quad quad, double x, double y, double angle, double scaleX, double scaleY);

    public native void set(int id, Quad quad, double x, double y);

    public native void setColor(double red, double green, double blue, double alpha);

    public native int getCount();

    public native void clear();
}
