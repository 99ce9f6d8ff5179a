package lua.luanti;

import lua.Extern;
import lua.Name;

/** Noise at single positions. It cannot be used while the mod loads. */
@Extern("ValueNoise")
public class ValueNoise {
    /** @since 5.12 */
    @Name("")
    public ValueNoise(NoiseParams noise) {
    }

    protected ValueNoise() {
    }

    @Name("get_2d") public native double get2d(Point position);
    @Name("get_3d") public native double get3d(Vector position);
}
