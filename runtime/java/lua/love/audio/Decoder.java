package lua.love.audio;

import lua.Extern;
import lua.Name;
import lua.love.LoveObject;
import lua.love.SoundData;
import lua.love.filesystem.FileData;

/** Reads a sound file a piece at a time. */
@Extern("love.sound")
public class Decoder extends LoveObject {
    protected Decoder() {
    }

    @Name("newDecoder")
    public Decoder(String path) {
    }

    @Name("newDecoder")
    public Decoder(String path, int bufferBytes) {
    }

    @Name("newDecoder")
    public Decoder(FileData file) {
    }

    @Name("newDecoder")
    public Decoder(FileData file, int bufferBytes) {
    }

    /** Null at the end. */
    public native SoundData decode();

    public native void seek(double seconds);

    public native int getSampleRate();

    public native int getBitDepth();

    public native int getChannelCount();

    public native double getDuration();

    @Name("clone")
    public native Decoder copy();
}
