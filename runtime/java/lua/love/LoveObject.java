package lua.love;

import lua.Extern;

/** Anything that LÖVE allocates. */
@Extern
public class LoveObject {
    protected LoveObject() {
    }

    /** Frees it now, ahead of the garbage collector. It must not be used again. */
    public native boolean release();

    public native String type();

    /** Stands in for {@code instanceof}, with LÖVE's name of a type, such as {@code "Texture"}. */
    public native boolean typeOf(String name);
}
