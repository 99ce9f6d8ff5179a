package lua.love.physics;

import lua.Extern;
import lua.MultiReturn;
import lua.Name;
import lua.love.LoveObject;
import lua.love.Point;

/** Something that moves as one piece. Its fixtures give it a shape and a mass. */
@Extern
public class Body extends LoveObject {
    @MultiReturn
    public record Placement(double x, double y, double angle) {
    }

    protected Body() {
    }

    public native double getX();

    public native void setX(double x);

    public native double getY();

    public native void setY(double y);

    public native Point getPosition();

    public native void setPosition(double x, double y);

    public native double getAngle();

    public native void setAngle(double angle);

    public native Placement getTransform();

    public native void setTransform(double x, double y, double angle);

    public native Point getLinearVelocity();

    public native void setLinearVelocity(double x, double y);

    public native double getAngularVelocity();

    public native void setAngularVelocity(double velocity);

    public native double getLinearDamping();

    public native void setLinearDamping(double damping);

    public native double getAngularDamping();

    public native void setAngularDamping(double damping);

    public native double getGravityScale();

    public native void setGravityScale(double scale);

    /** The point is in the world's coordinates. Without one, it is the centre of mass. */
    public native void applyForce(double forceX, double forceY);

    public native void applyForce(double forceX, double forceY, double atX, double atY);

    public native void applyLinearImpulse(double impulseX, double impulseY);

    public native void applyLinearImpulse(double impulseX, double impulseY, double atX, double atY);

    public native void applyTorque(double torque);

    public native void applyAngularImpulse(double impulse);

    public native double getMass();

    public native void setMass(double mass);

    public native double getInertia();

    public native void setInertia(double inertia);

    public native MassData getMassData();

    public native void setMassData(double x, double y, double mass, double inertia);

    public native void resetMassData();

    public native Point getLocalCenter();

    public native Point getWorldCenter();

    public native Point getLocalPoint(double worldX, double worldY);

    public native Point getLocalVector(double worldX, double worldY);

    @MultiReturn
    public native double[] getLocalPoints(double... coordinates);

    public native Point getWorldPoint(double localX, double localY);

    public native Point getWorldVector(double localX, double localY);

    @MultiReturn
    public native double[] getWorldPoints(double... coordinates);

    public native Point getLinearVelocityFromLocalPoint(double x, double y);

    public native Point getLinearVelocityFromWorldPoint(double x, double y);

    public native BodyType getType();

    public native void setType(BodyType type);

    public native boolean isActive();

    public native void setActive(boolean active);

    public native boolean isAwake();

    public native void setAwake(boolean awake);

    public native boolean isBullet();

    public native void setBullet(boolean bullet);

    public native boolean isFixedRotation();

    public native void setFixedRotation(boolean isFixed);

    public native boolean isSleepingAllowed();

    public native void setSleepingAllowed(boolean allowed);

    public native World getWorld();

    public native Fixture[] getFixtures();

    public native Joint[] getJoints();

    public native Contact[] getContacts();

    public native boolean isTouching(Body other);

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
