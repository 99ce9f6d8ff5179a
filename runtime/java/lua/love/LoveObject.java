package lua.love;

import lua.Extern;

/** Anything that LÖVE allocates. */
@Extern
public class LoveObject {
    LoveObject() {
    }

    /** Frees it now, ahead of the garbage collector. It must not be used again. */
    public native boolean release();

    public native String type();
}
