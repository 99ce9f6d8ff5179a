package lua.luanti;

import lua.Name;
import lua.Plain;

/** A quick clearing leaves the objects of unloaded blocks until they load. */
@Plain
public class ClearOptions {
    public enum Mode {
        @Name("full") FULL,
        @Name("quick") QUICK
    }

    public Mode mode;

    public ClearOptions(Mode mode) {
        this.mode = mode;
    }
}
