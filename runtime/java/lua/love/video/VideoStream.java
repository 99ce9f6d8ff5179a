package lua.love.video;

import lua.Extern;
import lua.Name;
import lua.love.LoveObject;
import lua.love.Source;
import lua.love.filesystem.LoveFile;

/** An Ogg Theora file that is being decoded. Times are in seconds. */
@Extern("love.video")
public class VideoStream extends LoveObject {
    protected VideoStream() {
    }

    @Name("newVideoStream")
    public VideoStream(String path) {
    }

    @Name("newVideoStream")
    public VideoStream(LoveFile file) {
    }

    public native void play();

    public native void pause();

    public native void rewind();

    public native void seek(double seconds);

    public native double tell();

    public native boolean isPlaying();

    public native String getFilename();

    /** Sets the clock that it follows: its own, or that of a sound or another stream. */
    public native void setSync();

    public native void setSync(Source source);

    public native void setSync(VideoStream other);
}
