package lua.love.physics;

import lua.Extern;
import lua.love.Point;

/** Drives one body to a place relative to the other. */
@Extern
public class MotorJoint extends Joint {
    protected MotorJoint() {
    }

    public native Point getLinearOffset();

    public native void setLinearOffset(double x, double y);

    public native double getAngularOffset();

    public native void setAngularOffset(double angle);

    public native double getMaxForce();

    public native void setMaxForce(double force);

    public native double getMaxTorque();

    public native void setMaxTorque(double torque);

    public native double getCorrectionFactor();

    public native void setCorrectionFactor(double factor);
}
