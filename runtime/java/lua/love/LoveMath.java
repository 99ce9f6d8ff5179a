package lua.love;

import lua.Extern;

/** Random numbers and noise. */
@Extern("love.math")
public final class LoveMath {
    private LoveMath() {
    }

    /** From 0 up to, but not including, 1. */
    public static native double random();

    /** Both ends are included. */
    public static native int random(int min, int max);

    public static native double randomNormal(double deviation, double mean);

    public static native void setRandomSeed(double seed);

    /** From 0 to 1, and always the same for the same arguments. */
    public static native double noise(double x);

    public static native double noise(double x, double y);

    public static native double noise(double x, double y, double z);

    public static native Color colorFromBytes(int red, int green, int blue, int alpha);

    public static native boolean isConvex(double[] coordinates);

    public static native double[][] triangulate(double[] coordinates);
}
