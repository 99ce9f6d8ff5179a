package lua.love;

import lua.Extern;

/** A texture that was loaded from a file or from pixels. */
@Extern
public final class Image extends Texture {
    private Image() {
    }
}
