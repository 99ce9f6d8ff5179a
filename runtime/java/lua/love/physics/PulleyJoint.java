package lua.love.physics;

import lua.Extern;

/** A rope over two fixed wheels. */
@Extern
public class PulleyJoint extends Joint {
    protected PulleyJoint() {
    }

    public native PointPair getGroundAnchors();

    public native double getLengthA();

    public native double getLengthB();

    public native double getRatio();
}
