package lua.love;

import lua.Extern;
import lua.Name;
import lua.love.audio.Decoder;
import lua.love.data.Data;
import lua.love.filesystem.FileData;

/** Samples in memory, each from -1 to 1 and counted from 0. Channels are counted from 1. */
@Extern("love.sound")
public class SoundData extends Data {
    protected SoundData() {
    }

    @Name("newSoundData")
    public SoundData(int samples, int rate, int bits, int channels) {
    }

    @Name("newSoundData")
    public SoundData(String path) {
    }

    @Name("newSoundData")
    public SoundData(FileData file) {
    }

    @Name("newSoundData")
    public SoundData(Decoder decoder) {
    }

    public native int getSampleCount();

    public native int getSampleRate();

    public native int getBitDepth();

    public native int getChannelCount();

    public native double getDuration();

    public native double getSample(int index);

    public native double getSample(int index, int channel);

    public native void setSample(int index, double value);

    public native void setSample(int index, int channel, double value);

    @Name("clone")
    public native SoundData copy();
}
