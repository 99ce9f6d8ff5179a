package lua.love.physics;

import lua.Extern;
import lua.love.Point;

/** An axle on a suspension. */
@Extern
public class WheelJoint extends Joint {
    protected WheelJoint() {
    }

    public native Point getAxis();

    public native double getJointTranslation();

    public native double getJointSpeed();

    public native double getSpringFrequency();

    public native void setSpringFrequency(double hertz);

    public native double getSpringDampingRatio();

    public native void setSpringDampingRatio(double ratio);

    public native boolean isMotorEnabled();

    public native void setMotorEnabled(boolean enabled);

    public native double getMotorSpeed();

    public native void setMotorSpeed(double speed);

    public native double getMaxMotorTorque();

    public native void setMaxMotorTorque(double torque);

    public native double getMotorTorque(double stepsPerSecond);
}
