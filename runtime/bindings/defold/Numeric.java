package lua.defold;

import lua.Extern;

/** A vector or a quaternion, which the engine can animate as it does a number. */
@Extern
public class Numeric {
    protected Numeric() {
    }
}
