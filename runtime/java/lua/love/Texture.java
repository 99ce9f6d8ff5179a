package lua.love;

import lua.Extern;

/** A picture on the graphics card. */
@Extern
public class Texture extends Drawable {
    Texture() {
    }

    public native int getWidth();

    public native int getHeight();

    public native Size getDimensions();

    public native void setFilter(Filter shrunk, Filter enlarged);
}
