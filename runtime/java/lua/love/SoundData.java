package lua.love;

import lua.Extern;
import lua.Name;

/** Samples in memory, each from -1 to 1 and counted from 0. */
@Extern("love.sound")
public final class SoundData extends LoveObject {
    @Name("newSoundData")
    public SoundData(int samples, int rate, int bits, int channels) {
    }

    @Name("newSoundData")
    public SoundData(String path) {
    }

    public native int getSampleCount();

    public native double getDuration();

    public native double getSample(int index);

    public native void setSample(int index, double value);
}
