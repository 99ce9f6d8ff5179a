package lua.love.physics;

import java.util.function.BiPredicate;
import java.util.function.Predicate;
import lua.Extern;
import lua.MultiReturn;
import lua.love.LoveObject;
import lua.love.Point;

/** Bodies that move and collide together. While it calls a listener it is locked, and nothing can be added to it. */
@Extern
public class World extends LoveObject {
    @FunctionalInterface
    public interface ContactListener {
        void onContact(Fixture a, Fixture b, Contact contact);
    }

    /** The second pair of impulses is null unless the fixtures touch at two points. */
    @FunctionalInterface
    public interface ImpulseListener {
        void onImpulse(Fixture a, Fixture b, Contact contact, double normal, double tangent, Double secondNormal,
                Double secondTangent);
    }

    @FunctionalInterface
    public interface RayListener {
        /**
         * Hits come in no order. The result is where the ray ends from now on: 0 stops, 1 goes on, {@code fraction}
         * looks only for nearer hits, and -1 ignores this fixture.
         */
        double onHit(Fixture fixture, double x, double y, double normalX, double normalY, double fraction);
    }

    /** Those that are not set are null. */
    @MultiReturn
    public record Listeners(ContactListener begin, ContactListener end, ContactListener preSolve,
            ImpulseListener postSolve) {
    }

    protected World() {
    }

    public native void update(double dt);

    public native void update(double dt, int velocityIterations, int positionIterations);

    public native Listeners getCallbacks();

    /** Replaces all four listeners. Any of them may be null. */
    public native void setCallbacks(ContactListener begin);

    public native void setCallbacks(ContactListener begin, ContactListener end);

    public native void setCallbacks(ContactListener begin, ContactListener end, ContactListener preSolve);

    public native void setCallbacks(ContactListener begin, ContactListener end, ContactListener preSolve,
            ImpulseListener postSolve);

    public native BiPredicate<Fixture, Fixture> getContactFilter();

    public native void setContactFilter(BiPredicate<Fixture, Fixture> mayCollide);

    /** The search goes on while the visitor returns true. */
    public native void queryBoundingBox(double left, double top, double right, double bottom,
            Predicate<Fixture> visitor);

    public native void rayCast(double x1, double y1, double x2, double y2, RayListener listener);

    public native Body[] getBodies();

    public native int getBodyCount();

    public native Joint[] getJoints();

    public native int getJointCount();

    public native Contact[] getContacts();

    public native int getContactCount();

    public native Point getGravity();

    public native void setGravity(double x, double y);

    public native boolean isSleepingAllowed();

    public native void setSleepingAllowed(boolean allowed);

    public native void translateOrigin(double x, double y);

    public native boolean isLocked();

    public native void destroy();

    public native boolean isDestroyed();
}
