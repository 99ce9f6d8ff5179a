package lua.love;

import lua.Extern;
import lua.MultiReturn;
import lua.Name;
import lua.TableVarargs;
import lua.love.audio.Decoder;
import lua.love.audio.DistanceModel;
import lua.love.audio.Effect;
import lua.love.audio.RecordingDevice;
import lua.love.audio.Vector3;
import lua.love.filesystem.FileData;

/** Sound output. Volumes are from 0 to 1, and the position, velocity and orientation are the listener's. */
@Extern("love.audio")
public class Audio {
    @MultiReturn
    public record Orientation(double forwardX, double forwardY, double forwardZ, double upX, double upY, double upZ) {
    }

    protected Audio() {
    }

    public static native Source newSource(String path, Source.Kind kind);

    public static native Source newSource(FileData file, Source.Kind kind);

    public static native Source newSource(Decoder decoder, Source.Kind kind);

    public static native Source newSource(SoundData samples);

    public static native Source newQueueableSource(int rate, int bits, int channels);

    public static native Source newQueueableSource(int rate, int bits, int channels, int buffers);

    /** Starts them at the same instant. */
    @TableVarargs
    public static native boolean play(Source... sources);

    /** Pauses everything, and gives the sources that were playing. */
    public static native Source[] pause();

    public static native void pause(Source source, Source... others);

    public static native void stop();

    public static native void stop(Source source, Source... others);

    public static native double getVolume();

    public static native void setVolume(double volume);

    public static native int getActiveSourceCount();

    public static native Vector3 getPosition();

    public static native void setPosition(double x, double y, double z);

    public static native Vector3 getVelocity();

    public static native void setVelocity(double x, double y, double z);

    public static native Orientation getOrientation();

    public static native void setOrientation(double forwardX, double forwardY, double forwardZ, double upX, double upY,
            double upZ);

    public static native DistanceModel getDistanceModel();

    public static native void setDistanceModel(DistanceModel model);

    public static native double getDopplerScale();

    public static native void setDopplerScale(double scale);

    public static native boolean isEffectsSupported();

    public static native int getMaxSceneEffects();

    public static native int getMaxSourceEffects();

    public static native String[] getActiveEffects();

    /** Null if there is none of that name. */
    public static native Effect getEffect(String name);

    public static native boolean setEffect(String name, Effect effect);

    public static boolean removeEffect(String name) {
        return switchEffect(name, false);
    }

    @Name("setEffect")
    private static native boolean switchEffect(String name, boolean enabled);

    public static native RecordingDevice[] getRecordingDevices();

    public static native boolean setMixWithSystem(boolean mixes);
}
