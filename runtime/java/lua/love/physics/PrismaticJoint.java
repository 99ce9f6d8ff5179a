package lua.love.physics;

import lua.Extern;
import lua.love.Point;
import lua.love.math.Range;

/** A slider. */
@Extern
public class PrismaticJoint extends Joint {
    protected PrismaticJoint() {
    }

    public native Point getAxis();

    public native double getReferenceAngle();

    public native double getJointTranslation();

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

    public native double getMaxMotorForce();

    public native void setMaxMotorForce(double force);

    public native double getMotorForce(double stepsPerSecond);
}
