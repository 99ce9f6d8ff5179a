package lua.love.physics;

import lua.Extern;

/** A rod or a spring. */
@Extern
public class DistanceJoint extends Joint {
    protected DistanceJoint() {
    }

    public native double getLength();

    public native void setLength(double length);

    public native double getFrequency();

    public native void setFrequency(double hertz);

    public native double getDampingRatio();

    public native void setDampingRatio(double ratio);
}
