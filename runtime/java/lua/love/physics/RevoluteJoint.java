package lua.love.physics;

import lua.Extern;
import lua.love.math.Range;

/** A hinge. */
@Extern
public class RevoluteJoint extends Joint {
    protected RevoluteJoint() {
    }

    public native double getReferenceAngle();

    public native double getJointAngle();

    public native double getJointSpeed();

    public native boolean areLimitsEnabled();

    public native void setLimitsEnabled(boolean enabled);

    public native Range getLimits();

    public native void setLimits(double lower, double upper);

    public native double getLowerLimit();

    public native void setLowerLimit(double limit);

    public native double getUpperLimit();

    public native void setUpperLimit(double limit);

    public native boolean isMotorEnabled();

    public native void setMotorEnabled(boolean enabled);

    public native double getMotorSpeed();

    public native void setMotorSpeed(double speed);

    public native double getMaxMotorTorque();

    public native void setMaxMotorTorque(double torque);

    public native double getMotorTorque(double stepsPerSecond);
}
