package lua.luanti;

import lua.Extern;
import lua.Name;

/** The engine's generator of random numbers. Both ends of a range are included. */
@Extern("PcgRandom")
public class PcgRandom {
    @Name("")
    public PcgRandom(long seed) {
    }

    @Name("")
    public PcgRandom(long seed, long sequence) {
    }

    protected PcgRandom() {
    }

    public native int next();
    public native int next(int min, int max);
    @Name("rand_normal_dist") public native int nextNormal(int min, int max);
    @Name("rand_normal_dist") public native int nextNormal(int min, int max, int trials);

    /** @since 5.9 */
    @Name("get_state") public native String getState();

    /** @since 5.9 */
    @Name("set_state") public native void setState(String state);
}
