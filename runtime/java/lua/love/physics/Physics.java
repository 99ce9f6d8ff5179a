package lua.love.physics;

import lua.Extern;
import lua.MultiReturn;
import lua.TableVarargs;

/**
 * Rigid bodies, by Box2D. Lengths are in pixels, and {@link #setMeter} says how many make a metre. The anchors of
 * joints are in the world's coordinates.
 */
@Extern("love.physics")
public class Physics {
    /** With the nearest point of each fixture. */
    @MultiReturn
    public record Distance(double distance, double x1, double y1, double x2, double y2) {
    }

    protected Physics() {
    }

    public static native double getMeter();

    public static native void setMeter(double pixels);

    public static native World newWorld();

    public static native World newWorld(double gravityX, double gravityY);

    public static native World newWorld(double gravityX, double gravityY, boolean allowsSleep);

    public static native Body newBody(World world);

    public static native Body newBody(World world, double x, double y);

    public static native Body newBody(World world, double x, double y, BodyType type);

    /** The fixture has a copy of the shape. */
    public static native Fixture newFixture(Body body, Shape shape);

    public static native Fixture newFixture(Body body, Shape shape, double density);

    public static native CircleShape newCircleShape(double radius);

    public static native CircleShape newCircleShape(double x, double y, double radius);

    public static native PolygonShape newRectangleShape(double width, double height);

    public static native PolygonShape newRectangleShape(double centerX, double centerY, double width, double height);

    public static native PolygonShape newRectangleShape(double centerX, double centerY, double width, double height,
            double angle);

    /** From three to eight corners of a convex polygon. */
    @TableVarargs
    public static native PolygonShape newPolygonShape(double... coordinates);

    public static native EdgeShape newEdgeShape(double x1, double y1, double x2, double y2);

    @TableVarargs
    public static native ChainShape newChainShape(boolean isLoop, double... coordinates);

    public static native Distance getDistance(Fixture a, Fixture b);

    public static native DistanceJoint newDistanceJoint(Body a, Body b, double x1, double y1, double x2, double y2);

    public static native DistanceJoint newDistanceJoint(Body a, Body b, double x1, double y1, double x2, double y2,
            boolean collide);

    public static native FrictionJoint newFrictionJoint(Body a, Body b, double x, double y);

    public static native FrictionJoint newFrictionJoint(Body a, Body b, double x, double y, boolean collide);

    public static native FrictionJoint newFrictionJoint(Body a, Body b, double x1, double y1, double x2, double y2);

    public static native FrictionJoint newFrictionJoint(Body a, Body b, double x1, double y1, double x2, double y2,
            boolean collide);

    /** Each of the two is a revolute or a prismatic joint. */
    public static native GearJoint newGearJoint(Joint a, Joint b);

    public static native GearJoint newGearJoint(Joint a, Joint b, double ratio);

    public static native GearJoint newGearJoint(Joint a, Joint b, double ratio, boolean collide);

    public static native MotorJoint newMotorJoint(Body a, Body b);

    public static native MotorJoint newMotorJoint(Body a, Body b, double correctionFactor);

    public static native MotorJoint newMotorJoint(Body a, Body b, double correctionFactor, boolean collide);

    public static native MouseJoint newMouseJoint(Body body, double x, double y);

    public static native PrismaticJoint newPrismaticJoint(Body a, Body b, double x, double y, double axisX,
            double axisY);

    public static native PrismaticJoint newPrismaticJoint(Body a, Body b, double x, double y, double axisX,
            double axisY, boolean collide);

    public static native PrismaticJoint newPrismaticJoint(Body a, Body b, double x1, double y1, double x2, double y2,
            double axisX, double axisY);

    public static native PrismaticJoint newPrismaticJoint(Body a, Body b, double x1, double y1, double x2, double y2,
            double axisX, double axisY, boolean collide);

    public static native PrismaticJoint newPrismaticJoint(Body a, Body b, double x1, double y1, double x2, double y2,
            double axisX, double axisY, boolean collide, double referenceAngle);

    public static native PulleyJoint newPulleyJoint(Body a, Body b, double groundX1, double groundY1, double groundX2,
            double groundY2, double x1, double y1, double x2, double y2);

    public static native PulleyJoint newPulleyJoint(Body a, Body b, double groundX1, double groundY1, double groundX2,
            double groundY2, double x1, double y1, double x2, double y2, double ratio);

    public static native PulleyJoint newPulleyJoint(Body a, Body b, double groundX1, double groundY1, double groundX2,
            double groundY2, double x1, double y1, double x2, double y2, double ratio, boolean collide);

    public static native RevoluteJoint newRevoluteJoint(Body a, Body b, double x, double y);

    public static native RevoluteJoint newRevoluteJoint(Body a, Body b, double x, double y, boolean collide);

    public static native RevoluteJoint newRevoluteJoint(Body a, Body b, double x1, double y1, double x2, double y2);

    public static native RevoluteJoint newRevoluteJoint(Body a, Body b, double x1, double y1, double x2, double y2,
            boolean collide);

    public static native RevoluteJoint newRevoluteJoint(Body a, Body b, double x1, double y1, double x2, double y2,
            boolean collide, double referenceAngle);

    public static native RopeJoint newRopeJoint(Body a, Body b, double x1, double y1, double x2, double y2,
            double maxLength);

    public static native RopeJoint newRopeJoint(Body a, Body b, double x1, double y1, double x2, double y2,
            double maxLength, boolean collide);

    public static native WeldJoint newWeldJoint(Body a, Body b, double x, double y);

    public static native WeldJoint newWeldJoint(Body a, Body b, double x, double y, boolean collide);

    public static native WeldJoint newWeldJoint(Body a, Body b, double x1, double y1, double x2, double y2);

    public static native WeldJoint newWeldJoint(Body a, Body b, double x1, double y1, double x2, double y2,
            boolean collide);

    public static native WeldJoint newWeldJoint(Body a, Body b, double x1, double y1, double x2, double y2,
            boolean collide, double referenceAngle);

    public static native WheelJoint newWheelJoint(Body a, Body b, double x, double y, double axisX, double axisY);

    public static native WheelJoint newWheelJoint(Body a, Body b, double x, double y, double axisX, double axisY,
            boolean collide);

    public static native WheelJoint newWheelJoint(Body a, Body b, double x1, double y1, double x2, double y2,
            double axisX, double axisY);

    public static native WheelJoint newWheelJoint(Body a, Body b, double x1, double y1, double x2, double y2,
            double axisX, double axisY, boolean collide);
}
