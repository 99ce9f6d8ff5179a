package lua.love;

import lua.Extern;
import lua.MultiReturn;
import lua.TableVarargs;
import lua.love.math.BezierCurve;
import lua.love.math.RandomGenerator;
import lua.love.math.Transform;

/** Random numbers, noise and geometry. */
@Extern("love.math")
public class LoveMath {
    @MultiReturn
    public record Rgb(double red, double green, double blue) {
    }

    /** Each part is from 0 to 255. */
    @MultiReturn
    public record ByteColor(int red, int green, int blue, int alpha) {
    }

    protected LoveMath() {
    }

    /** From 0 up to, but not including, 1. */
    public static native double random();

    /** Both ends are included. */
    public static native int random(int min, int max);

    /** From 1 to {@code max}, which is included. */
    public static native int random(int max);

    public static native double randomNormal();

    public static native double randomNormal(double deviation);

    public static native double randomNormal(double deviation, double mean);

    public static native RandomGenerator.Seed getRandomSeed();

    public static native void setRandomSeed(double seed);

    public static native void setRandomSeed(long low, long high);

    public static native String getRandomState();

    public static native void setRandomState(String state);

    public static native RandomGenerator newRandomGenerator();

    public static native RandomGenerator newRandomGenerator(double seed);

    public static native RandomGenerator newRandomGenerator(long low, long high);

    /** From 0 to 1, and always the same for the same arguments. */
    public static native double noise(double x);

    public static native double noise(double x, double y);

    public static native double noise(double x, double y, double z);

    public static native double noise(double x, double y, double z, double w);

    public static native Color colorFromBytes(int red, int green, int blue, int alpha);

    public static native ByteColor colorToBytes(double red, double green, double blue, double alpha);

    public static native double gammaToLinear(double part);

    public static native Rgb gammaToLinear(double red, double green, double blue);

    public static native double linearToGamma(double part);

    public static native Rgb linearToGamma(double red, double green, double blue);

    public static native boolean isConvex(double[] coordinates);

    public static native double[][] triangulate(double[] coordinates);

    @TableVarargs
    public static native BezierCurve newBezierCurve(double... coordinates);

    public static native Transform newTransform();

    public static native Transform newTransform(double x, double y);

    public static native Transform newTransform(double x, double y, double angle);

    public static native Transform newTransform(double x, double y, double angle, double scaleX, double scaleY);

    public static native Transform newTransform(double x, double y, double angle, double scaleX, double scaleY,
            double originX, double originY);

    public static native Transform newTransform(double x, double y, double angle, double scaleX, double scaleY,
            double originX, double originY, double shearX, double shearY);
}
