package lua.love;

import lua.Extern;

/** A rectangle within a texture, such as one frame of a sprite sheet. */
@Extern
public final class Quad extends LoveObject {
    private Quad() {
    }

    public native void setViewport(double x, double y, double width, double height);
}
