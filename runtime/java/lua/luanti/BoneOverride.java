package lua.luanti;

import lua.Name;
import lua.Plain;

/**
 * Moves a bone of a model. A rotation is in radians.
 *
 * @since 5.9
 */
@Plain
public class BoneOverride {
    @Plain
    public static class Change {
        @Name("vec") public Vector value;
        @Name("interpolation") public double seconds;
        public boolean absolute;

        public Change(Vector value) {
            this.value = value;
        }
    }

    public Change position;
    public Change rotation;
    public Change scale;
}
