package lua.luanti;

import lua.Extern;
import lua.Name;

/** A weaker generator than {@link PcgRandom}, of numbers up to 32767. */
@Extern("PseudoRandom")
public class PseudoRandom {
    @Name("")
    public PseudoRandom(int seed) {
    }

    protected PseudoRandom() {
    }

    public native int next();
    public native int next(int min, int max);

    /** @since 5.9 */
    @Name("get_state") public native int getState();
}
