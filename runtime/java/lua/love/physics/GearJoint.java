package lua.love.physics;

import lua.Extern;
import lua.MultiReturn;

/** Couples the motion of two other joints. */
@Extern
public class GearJoint extends Joint {
    @MultiReturn
    public record Joints(Joint a, Joint b) {
    }

    protected GearJoint() {
    }

    public native Joints getJoints();

    public native double getRatio();

    public native void setRatio(double ratio);
}
