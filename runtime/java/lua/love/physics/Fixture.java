package lua.love.physics;

import lua.Extern;
import lua.MultiReturn;
import lua.Name;
import lua.love.LoveObject;

/** A shape on a body, with its material. Categories are from 1 to 16, and the edges of a chain are counted from 1. */
@Extern
public class Fixture extends LoveObject {
    @MultiReturn
    public record FilterData(int categoryBits, int maskBits, int group) {
    }

    protected Fixture() {
    }

    public native Body getBody();

    public native Shape getShape();

    public native ShapeType getType();

    public native MassData getMassData();

    public native double getDensity();

    public native void setDensity(double density);

    public native double getFriction();

    public native void setFriction(double friction);

    public native double getRestitution();

    public native void setRestitution(double restitution);

    public native boolean isSensor();

    public native void setSensor(boolean sensor);

    @MultiReturn
    public native int[] getCategory();

    public native void setCategory(int... categories);

    @MultiReturn
    public native int[] getMask();

    /** The categories that it does not collide with. */
    public native void setMask(int... categories);

    public native int getGroupIndex();

    public native void setGroupIndex(int group);

    public native FilterData getFilterData();

    /** Unlike in {@link #setMask}, the bits of the mask are the categories that it does collide with. */
    public native void setFilterData(int categoryBits, int maskBits, int group);

    public native Bounds getBoundingBox();

    public native Bounds getBoundingBox(int edge);

    public native boolean testPoint(double x, double y);

    /** Null if the ray misses. */
    public RayHit rayCast(double x1, double y1, double x2, double y2, double maxFraction) {
        return rayCast(x1, y1, x2, y2, maxFraction, 1);
    }

    public RayHit rayCast(double x1, double y1, double x2, double y2, double maxFraction, int edge) {
        return Results.hit(cast(x1, y1, x2, y2, maxFraction, edge));
    }

    @Name("rayCast")
    @MultiReturn
    private native double[] cast(double x1, double y1, double x2, double y2, double maxFraction, int edge);

    public Object getUserData() {
        return userData();
    }

    public void setUserData(Object value) {
        keep((UserData) value);
    }

    @Name("getUserData")
    private native UserData userData();

    @Name("setUserData")
    private native void keep(UserData value);

    public native void destroy();

    public native boolean isDestroyed();
}
