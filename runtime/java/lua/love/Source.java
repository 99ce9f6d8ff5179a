package lua.love;

import lua.Extern;
import lua.MultiReturn;
import lua.Name;
import lua.love.audio.AudioFilter;
import lua.love.audio.AudioUnit;
import lua.love.audio.Vector3;
import lua.love.math.Range;

/** A sound that can be played. Only one with a single channel has a place in space. */
@Extern
public class Source extends LoveObject {
    /**
     * Short effects are decoded at once, and music as it plays. A queue comes from {@link Audio#newQueueableSource}.
     */
    public enum Kind {
        @Name("static") STATIC,
        @Name("stream") STREAM,
        @Name("queue") QUEUE
    }

    @MultiReturn
    public record Cone(double innerAngle, double outerAngle, double outerVolume, double outerHighGain) {
    }

    @MultiReturn
    public record Attenuation(double referenceDistance, double maxDistance) {
    }

    /** The filter is null if the effect gets the sound unfiltered. */
    @MultiReturn
    public record EffectUse(boolean isEnabled, AudioFilter filter) {
    }

    protected Source() {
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

    public native Range getVolumeLimits();

    public native void setVolumeLimits(double min, double max);

    public native double getDuration();

    public native double getDuration(AudioUnit unit);

    public native double tell();

    public native double tell(AudioUnit unit);

    public native void seek(double seconds);

    public native void seek(double offset, AudioUnit unit);

    /** A source plays one sound at a time, so sounds that overlap need copies. */
    @Name("clone")
    public native Source copy();

    public native Kind getType();

    public native int getChannelCount();

    public native int getFreeBufferCount();

    public native boolean queue(SoundData samples);

    public native boolean queue(SoundData samples, int byteOffset, int bytes);

    public native Vector3 getPosition();

    public native void setPosition(double x, double y, double z);

    public native Vector3 getVelocity();

    public native void setVelocity(double x, double y, double z);

    public native Vector3 getDirection();

    public native void setDirection(double x, double y, double z);

    public native boolean isRelative();

    public native void setRelative(boolean relative);

    public native double getRolloff();

    public native void setRolloff(double rolloff);

    public native double getAirAbsorption();

    public native void setAirAbsorption(double absorption);

    public native Cone getCone();

    public native void setCone(double innerAngle, double outerAngle);

    public native void setCone(double innerAngle, double outerAngle, double outerVolume);

    public native void setCone(double innerAngle, double outerAngle, double outerVolume, double outerHighGain);

    public native Attenuation getAttenuationDistances();

    public native void setAttenuationDistances(double referenceDistance, double maxDistance);

    /** Null if it has none. */
    public native AudioFilter getFilter();

    public native boolean setFilter();

    public native boolean setFilter(AudioFilter filter);

    public native String[] getActiveEffects();

    public native EffectUse getEffect(String name);

    /** The name is one that was given to {@link Audio#setEffect}. */
    public native boolean setEffect(String name);

    public native boolean setEffect(String name, boolean enabled);

    public native boolean setEffect(String name, AudioFilter filter);
}
