package lua.love.physics;

import lua.Extern;

/** Brakes the motion of two bodies against each other. */
@Extern
public class FrictionJoint extends Joint {
    protected FrictionJoint() {
    }

    public native double getMaxForce();

    public native void setMaxForce(double force);

    public native double getMaxTorque();

    public native void setMaxTorque(double torque);
}
