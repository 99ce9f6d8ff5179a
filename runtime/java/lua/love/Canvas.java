package lua.love;

import lua.Extern;

/** A texture that can be drawn on. */
@Extern
public final class Canvas extends Texture {
    private Canvas() {
    }

    public native void renderTo(Runnable drawing);

    public native ImageData newImageData();
}
