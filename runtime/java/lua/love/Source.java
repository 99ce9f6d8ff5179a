package lua.love;

import lua.Extern;
import lua.Name;

/** A sound that can be played. */
@Extern
public final class Source extends LoveObject {
    private Source() {
    }

    /** Short effects are decoded at once, and music as it plays. */
    public enum Kind {
        @Name("static") STATIC,
        @Name("stream") STREAM
    }

    public native boolean play();

    public native void pause();

    public native void stop();

    public native boolean isPlaying();

    public native boolean isLooping();

    public native void setLooping(boolean looping);

    public native double getVolume();

    public native void setVolume(double volume);

    public native double getPitch();

    public native void setPitch(double pitch);

    public native double getDuration();

    public native double tell();

    public native void seek(double seconds);

    /** A source plays one sound at a time, so sounds that overlap need copies. */
    @Name("clone")
    public native Source copy();
}
