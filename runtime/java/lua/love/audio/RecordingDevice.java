package lua.love.audio;

import lua.Extern;
import lua.love.LoveObject;
import lua.love.SoundData;

/** A microphone. */
@Extern
public class RecordingDevice extends LoveObject {
    protected RecordingDevice() {
    }

    public native boolean start(int bufferSamples);

    public native boolean start(int bufferSamples, int rate, int bits, int channels);

    /** Gives what {@link #getData} would. */
    public native SoundData stop();

    /** Takes what was recorded since the last call. Null if there is nothing. */
    public native SoundData getData();

    public native boolean isRecording();

    public native String getName();

    public native int getSampleCount();

    public native int getSampleRate();

    public native int getBitDepth();

    public native int getChannelCount();
}
