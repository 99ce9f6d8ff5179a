package lua.love.physics;

import lua.Extern;
import lua.love.Point;

/** Pulls a body towards a point. */
@Extern
public class MouseJoint extends Joint {
    protected MouseJoint() {
    }

    public native Point getTarget();

    public native void setTarget(double x, double y);

    public native double getMaxForce();

    public native void setMaxForce(double force);

    public native double getFrequency();

    public native void setFrequency(double hertz);

    public native double getDampingRatio();

    public native void setDampingRatio(double ratio);
}
