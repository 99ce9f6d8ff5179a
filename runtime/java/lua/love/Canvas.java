package lua.love;

import lua.Extern;
import lua.Name;
import lua.Plain;
import lua.love.graphics.MipmapMode;
import lua.love.graphics.TextureType;
import lua.love.image.PixelFormat;

/** A texture that can be drawn on. */
@Extern
public class Canvas extends Texture {
    /** A field that is never set keeps LÖVE's default. */
    @Plain
    public static class Settings {
        public TextureType type;
        public PixelFormat format;
        public MipmapMode mipmaps;
        public boolean readable;
        public int msaa;
        @Name("dpiscale") public double dpiScale;
    }

    protected Canvas() {
    }

    public native void renderTo(Runnable drawing);

    public native ImageData newImageData();

    public native ImageData newImageData(int slice, int mipmap);

    public native ImageData newImageData(int slice, int mipmap, int x, int y, int width, int height);

    public native void generateMipmaps();

    public native MipmapMode getMipmapMode();

    public native int getMSAA();
}
