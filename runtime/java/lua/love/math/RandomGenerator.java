package lua.love.math;

import lua.Extern;
import lua.MultiReturn;
import lua.love.LoveObject;

/** Random numbers with a seed of their own. The ranges are those of {@link lua.love.LoveMath}. */
@Extern
public class RandomGenerator extends LoveObject {
    /** The two unsigned 32-bit halves. */
    @MultiReturn
    public record Seed(long low, long high) {
    }

    protected RandomGenerator() {
    }

    public native double random();

    public native int random(int max);

    public native int random(int min, int max);

    public native double randomNormal();

    public native double randomNormal(double deviation);

    public native double randomNormal(double deviation, double mean);

    public native Seed getSeed();

    public native void setSeed(double seed);

    public native void setSeed(long low, long high);

    public native String getState();

    public native void setState(String state);
}
