package lua.love;

import lua.Extern;

/** Sound output. Volumes are from 0 to 1. */
@Extern("love.audio")
public final class Audio {
    private Audio() {
    }

    public static native Source newSource(String path, Source.Kind kind);

    public static native Source newSource(SoundData samples);

    public static native void stop();

    public static native double getVolume();

    public static native void setVolume(double volume);

    public static native int getActiveSourceCount();
}
