package lua.love.physics;

import lua.Extern;
import lua.MultiReturn;
import lua.love.LoveObject;
import lua.love.Point;

/** Two fixtures whose bounding boxes overlap. It is destroyed when they part, so do not keep it. */
@Extern
public class Contact extends LoveObject {
    @MultiReturn
    public record Fixtures(Fixture a, Fixture b) {
    }

    /** Which edge of each fixture is in contact, if it is a chain. */
    @MultiReturn
    public record Children(int a, int b) {
    }

    protected Contact() {
    }

    public native boolean isTouching();

    public native Fixtures getFixtures();

    public native Children getChildren();

    /** It points from the first fixture to the second. */
    public native Point getNormal();

    /** The coordinates of up to two points. */
    @MultiReturn
    public native double[] getPositions();

    public native boolean isEnabled();

    public native void setEnabled(boolean enabled);

    public native double getFriction();

    public native void setFriction(double friction);

    public native void resetFriction();

    public native double getRestitution();

    public native void setRestitution(double restitution);

    public native void resetRestitution();

    public native double getTangentSpeed();

    public native void setTangentSpeed(double speed);

    public native boolean isDestroyed();
}
