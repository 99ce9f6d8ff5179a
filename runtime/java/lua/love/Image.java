package lua.love;

import lua.Extern;
import lua.Name;
import lua.Plain;

/** A texture that was loaded from a file or from pixels. */
@Extern
public class Image extends Texture {
    /** A field that is never set keeps LÖVE's default. */
    @Plain
    public static class Settings {
        public boolean mipmaps;
        public boolean linear;
        @Name("dpiscale") public double dpiScale;
    }

    protected Image() {
    }

    public native boolean isCompressed();

    public native boolean isFormatLinear();

    public native void replacePixels(ImageData pixels);

    public native void replacePixels(ImageData pixels, int slice, int mipmap);

    public native void replacePixels(ImageData pixels, int slice, int mipmap, int x, int y);

    public native void replacePixels(ImageData pixels, int slice, int mipmap, int x, int y, boolean reloadsMipmaps);
}
