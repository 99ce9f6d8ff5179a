package lua.roblox;

import lua.Extern;
import lua.Name;

/** Plays audio, from its parent's place if that is a part. */
@Extern
public class Sound extends Instance {
    @Name("SoundId") public String soundId;
    @Name("Volume") public double volume;
    @Name("PlaybackSpeed") public double playbackSpeed;
    @Name("Looped") public boolean looped;
    @Name("Ended") public Signal0 ended;

    @Name("Play")
    public native void play();

    @Name("Pause")
    public native void pause();

    @Name("Stop")
    public native void stop();
}
