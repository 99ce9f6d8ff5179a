package lua.luanti;

import lua.Extern;
import lua.Name;

/** A ray that is followed step by step. For a loop, use {@link Core#raycast}. */
@Extern("Raycast")
public class Raycast {
    @Name("")
    public Raycast(Vector from, Vector to) {
    }

    @Name("")
    public Raycast(Vector from, Vector to, boolean hitsObjects, boolean hitsLiquids) {
    }

    /** @since 5.9 */
    @Name("")
    public Raycast(Vector from, Vector to, boolean hitsObjects, boolean hitsLiquids, Pointabilities pointabilities) {
    }

    protected Raycast() {
    }

    /** Null at the end. */
    public native PointedThing next();
}
