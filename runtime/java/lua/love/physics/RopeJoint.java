package lua.love.physics;

import lua.Extern;

/** Keeps two bodies within a distance. */
@Extern
public class RopeJoint extends Joint {
    protected RopeJoint() {
    }

    public native double getMaxLength();

    public native void setMaxLength(double length);
}
