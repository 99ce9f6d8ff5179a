package lua.love;

import lua.Extern;
import lua.MultiReturn;
import lua.Name;
import lua.love.graphics.DrawRange;
import lua.love.graphics.Mesh;
import lua.love.math.Transform;

/** Many sprites of one texture that are drawn in one call. Adding a sprite gives its id. */
@Extern
public class SpriteBatch extends Drawable {
    protected SpriteBatch() {
    }

    public native int add(double x, double y);

    public native int add(double x, double y, double angle);

    public native int add(double x, double y, double angle, double scaleX, double scaleY);

    public native int add(double x, double y, double angle, double scaleX, double scaleY, double originX,
            double originY);

    public native int add(double x, double y, double angle, double scaleX, double scaleY, double originX,
            double originY, double shearX, double shearY);

    public native int add(Transform transform);

    public native int add(Quad quad, double x, double y);

    public native int add(Quad quad, double x, double y, double angle);

    public native int add(Quad quad, double x, double y, double angle, double scaleX, double scaleY);

    public native int add(Quad quad, double x, double y, double angle, double scaleX, double scaleY, double originX,
            double originY);

    public native int add(Quad quad, double x, double y, double angle, double scaleX, double scaleY, double originX,
            double originY, double shearX, double shearY);

    public native int add(Quad quad, Transform transform);

    public native void set(int id, double x, double y);

    public native void set(int id, double x, double y, double angle);

    public native void set(int id, double x, double y, double angle, double scaleX, double scaleY);

    public native void set(int id, double x, double y, double angle, double scaleX, double scaleY, double originX,
            double originY);

    public native void set(int id, double x, double y, double angle, double scaleX, double scaleY, double originX,
            double originY, double shearX, double shearY);

    public native void set(int id, Transform transform);

    public native void set(int id, Quad quad, double x, double y);

    public native void set(int id, Quad quad, double x, double y, double angle);

    public native void set(int id, Quad quad, double x, double y, double angle, double scaleX, double scaleY);

    public native void set(int id, Quad quad, double x, double y, double angle, double scaleX, double scaleY,
            double originX, double originY);

    public native void set(int id, Quad quad, double x, double y, double angle, double scaleX, double scaleY,
            double originX, double originY, double shearX, double shearY);

    public native void set(int id, Quad quad, Transform transform);

    public native int addLayer(int layer, double x, double y);

    public native int addLayer(int layer, double x, double y, double angle);

    public native int addLayer(int layer, double x, double y, double angle, double scaleX, double scaleY);

    public native int addLayer(int layer, double x, double y, double angle, double scaleX, double scaleY,
            double originX, double originY);

    public native int addLayer(int layer, double x, double y, double angle, double scaleX, double scaleY,
            double originX, double originY, double shearX, double shearY);

    public native int addLayer(int layer, Transform transform);

    public native int addLayer(int layer, Quad quad, double x, double y);

    public native int addLayer(int layer, Quad quad, double x, double y, double angle);

    public native int addLayer(int layer, Quad quad, double x, double y, double angle, double scaleX, double scaleY);

    public native int addLayer(int layer, Quad quad, double x, double y, double angle, double scaleX, double scaleY,
            double originX, double originY);

    public native int addLayer(int layer, Quad quad, double x, double y, double angle, double scaleX, double scaleY,
            double originX, double originY, double shearX, double shearY);

    public native int addLayer(int layer, Quad quad, Transform transform);

    public native void setLayer(int id, int layer, double x, double y);

    public native void setLayer(int id, int layer, double x, double y, double angle);

    public native void setLayer(int id, int layer, double x, double y, double angle, double scaleX, double scaleY);

    public native void setLayer(int id, int layer, double x, double y, double angle, double scaleX, double scaleY,
            double originX, double originY);

    public native void setLayer(int id, int layer, double x, double y, double angle, double scaleX, double scaleY,
            double originX, double originY, double shearX, double shearY);

    public native void setLayer(int id, int layer, Transform transform);

    public native void setLayer(int id, int layer, Quad quad, double x, double y);

    public native void setLayer(int id, int layer, Quad quad, double x, double y, double angle);

    public native void setLayer(int id, int layer, Quad quad, double x, double y, double angle, double scaleX,
            double scaleY);

    public native void setLayer(int id, int layer, Quad quad, double x, double y, double angle, double scaleX,
            double scaleY, double originX, double originY);

    public native void setLayer(int id, int layer, Quad quad, double x, double y, double angle, double scaleX,
            double scaleY, double originX, double originY, double shearX, double shearY);

    public native void setLayer(int id, int layer, Quad quad, Transform transform);

    /** The colour of the sprites that are added next, or null if none is set. */
    public Color getColor() {
        double[] parts = color();
        return parts.length == 0 ? null : new Color(parts[0], parts[1], parts[2], parts[3]);
    }

    @Name("getColor")
    @MultiReturn
    private native double[] color();

    public native void setColor();

    public native void setColor(double red, double green, double blue);

    public native void setColor(double red, double green, double blue, double alpha);

    public native Texture getTexture();

    public native void setTexture(Texture texture);

    public native DrawRange getDrawRange();

    public native void setDrawRange();

    public native void setDrawRange(int start, int count);

    public native void attachAttribute(String name, Mesh mesh);

    public native int getCount();

    public native int getBufferSize();

    public native void clear();

    public native void flush();
}
