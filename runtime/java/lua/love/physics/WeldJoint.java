package lua.love.physics;

import lua.Extern;

/** Glues two bodies together. */
@Extern
public class WeldJoint extends Joint {
    protected WeldJoint() {
    }

    public native double getReferenceAngle();

    public native double getFrequency();

    public native void setFrequency(double hertz);

    public native double getDampingRatio();

    public native void setDampingRatio(double ratio);
}
