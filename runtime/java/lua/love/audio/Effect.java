package lua.love.audio;

import lua.Name;
import lua.Plain;

/** The settings of an effect. Each kind accepts only its own fields, and one that is never set keeps its default. */
@Plain
public class Effect {
    public enum Kind {
        @Name("chorus") CHORUS,
        @Name("compressor") COMPRESSOR,
        @Name("distortion") DISTORTION,
        @Name("echo") ECHO,
        @Name("equalizer") EQUALIZER,
        @Name("flanger") FLANGER,
        @Name("reverb") REVERB,
        @Name("ringmodulator") RING_MODULATOR
    }

    public enum Waveform {
        @Name("sine") SINE,
        @Name("triangle") TRIANGLE,
        @Name("sawtooth") SAWTOOTH,
        @Name("square") SQUARE
    }

    public Kind type;
    public double volume;

    // Chorus and flanger.
    public Waveform waveform;
    public double phase;
    public double rate;
    public double depth;
    public double feedback;
    public double delay;

    // Compressor.
    public boolean enable;

    // Distortion.
    public double gain;
    public double edge;
    @Name("lowcut") public double lowCut;
    public double center;
    public double bandwidth;

    // Echo, which also has delay and feedback.
    @Name("tapdelay") public double tapDelay;
    public double damping;
    public double spread;

    // Equalizer, which also has lowCut.
    @Name("lowgain") public double lowGain;
    @Name("lowmidgain") public double lowMidGain;
    @Name("lowmidfrequency") public double lowMidFrequency;
    @Name("lowmidbandwidth") public double lowMidBandwidth;
    @Name("highmidgain") public double highMidGain;
    @Name("highmidfrequency") public double highMidFrequency;
    @Name("highmidbandwidth") public double highMidBandwidth;
    @Name("highgain") public double highGain;
    @Name("highcut") public double highCut;

    // Reverb, which also has gain and highGain.
    public double density;
    public double diffusion;
    @Name("decaytime") public double decayTime;
    @Name("decayhighratio") public double decayHighRatio;
    @Name("earlygain") public double earlyGain;
    @Name("earlydelay") public double earlyDelay;
    @Name("lategain") public double lateGain;
    @Name("latedelay") public double lateDelay;
    @Name("roomrolloff") public double roomRolloff;
    @Name("airabsorption") public double airAbsorption;
    @Name("highlimit") public boolean highLimit;

    // Ring modulator, which also has waveform and highCut.
    public double frequency;

    public Effect(Kind type) {
        this.type = type;
    }
}
