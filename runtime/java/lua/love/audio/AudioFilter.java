package lua.love.audio;

import lua.Name;
import lua.Plain;

/** A field that is never set keeps LÖVE's default. */
@Plain
public class AudioFilter {
    public enum Kind {
        @Name("lowpass") LOW_PASS,
        @Name("highpass") HIGH_PASS,
        @Name("bandpass") BAND_PASS
    }

    public Kind type;
    public double volume;
    @Name("lowgain") public double lowGain;
    @Name("highgain") public double highGain;

    public AudioFilter(Kind type) {
        this.type = type;
    }
}
