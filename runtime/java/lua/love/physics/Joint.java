package lua.love.physics;

import lua.Extern;
import lua.MultiReturn;
import lua.Name;
import lua.love.LoveObject;
import lua.love.Point;

/** A constraint between two bodies. */
@Extern
public class Joint extends LoveObject {
    /** A mouse joint has no second body. */
    @MultiReturn
    public record Bodies(Body a, Body b) {
    }

    protected Joint() {
    }

    public native JointType getType();

    public native Bodies getBodies();

    public native PointPair getAnchors();

    public native boolean getCollideConnected();

    public native Point getReactionForce(double stepsPerSecond);

    public native double getReactionTorque(double stepsPerSecond);

    public Object getUserData() {
        return userData();
    }

    public void setUserData(Object value) {
        keep((UserData) value);
    }

    @Name("getUserData")
    private native UserData userData();

    @Name("setUserData")
    private native void keep(UserData value);

    public native void destroy();

    public native boolean isDestroyed();
}
