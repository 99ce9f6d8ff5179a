package lua.love;

import lua.Extern;
import lua.love.math.Rectangle;

/** A rectangle within a texture, such as one frame of a sprite sheet. */
@Extern
public class Quad extends LoveObject {
    protected Quad() {
    }

    public native Rectangle getViewport();

    public native void setViewport(double x, double y, double width, double height);

    public native void setViewport(double x, double y, double width, double height, double textureWidth,
            double textureHeight);

    public native Size getTextureDimensions();

    public native int getLayer();

    public native void setLayer(int layer);
}
