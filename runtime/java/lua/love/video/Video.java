package lua.love.video;

import lua.Extern;
import lua.Name;
import lua.Plain;
import lua.love.Drawable;
import lua.love.Filter;
import lua.love.Size;
import lua.love.Source;
import lua.love.graphics.Filtering;

/** Times are in seconds. */
@Extern
public class Video extends Drawable {
    /** A field that is never set keeps LÖVE's default. */
    @Plain
    public static class Settings {
        public boolean audio;
        @Name("dpiscale") public double dpiScale;
    }

    protected Video() {
    }

    public native void play();

    public native void pause();

    public native void rewind();

    public native void seek(double seconds);

    public native double tell();

    public native boolean isPlaying();

    public native VideoStream getStream();

    /** Null if it has no sound. */
    public native Source getSource();

    public native void setSource(Source source);

    public native int getWidth();

    public native int getHeight();

    public native Size getDimensions();

    public native int getPixelWidth();

    public native int getPixelHeight();

    public native Size getPixelDimensions();

    public native Filtering getFilter();

    public native void setFilter(Filter shrunk, Filter enlarged);

    public native void setFilter(Filter shrunk, Filter enlarged, double anisotropy);
}
