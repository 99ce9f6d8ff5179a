package lua.love.graphics;

import lua.Extern;
import lua.MultiReturn;
import lua.Name;
import lua.TableVarargs;
import lua.love.Color;
import lua.love.Drawable;
import lua.love.Point;
import lua.love.Quad;
import lua.love.Texture;
import lua.love.math.Range;

/**
 * An emitter with its particles. Each particle takes a random value from a range, and a single value is both ends.
 * Times are in seconds, and angles in radians.
 */
@Extern
public class ParticleSystem extends Drawable {
    public enum Distribution {
        @Name("none") NONE,
        @Name("uniform") UNIFORM,
        @Name("normal") NORMAL,
        @Name("ellipse") ELLIPSE,
        @Name("borderellipse") BORDER_ELLIPSE,
        @Name("borderrectangle") BORDER_RECTANGLE
    }

    public enum InsertMode {
        @Name("top") TOP,
        @Name("bottom") BOTTOM,
        @Name("random") RANDOM
    }

    @MultiReturn
    public record EmissionArea(Distribution distribution, double reachX, double reachY, double angle,
            boolean isRadial) {
    }

    @MultiReturn
    public record Acceleration(double minX, double minY, double maxX, double maxY) {
    }

    protected ParticleSystem() {
    }

    public native void update(double dt);

    public native void emit(int count);

    public native void start();

    public native void pause();

    public native void stop();

    public native void reset();

    public native boolean isActive();

    public native boolean isPaused();

    public native boolean isStopped();

    public native int getCount();

    /** The copy has the settings, and no particles. */
    @Name("clone")
    public native ParticleSystem copy();

    public native Point getPosition();

    public native void setPosition(double x, double y);

    /** Unlike {@link #setPosition}, it spreads the next particles along the way. */
    public native void moveTo(double x, double y);

    public native int getBufferSize();

    public native void setBufferSize(int size);

    public native double getEmissionRate();

    public native void setEmissionRate(double rate);

    /** -1 is for ever. */
    public native double getEmitterLifetime();

    public native void setEmitterLifetime(double seconds);

    public native EmissionArea getEmissionArea();

    public native void setEmissionArea(Distribution distribution, double reachX, double reachY);

    public native void setEmissionArea(Distribution distribution, double reachX, double reachY, double angle);

    public native void setEmissionArea(Distribution distribution, double reachX, double reachY, double angle,
            boolean isRadial);

    public native InsertMode getInsertMode();

    public native void setInsertMode(InsertMode mode);

    public native Range getParticleLifetime();

    public native void setParticleLifetime(double min);

    public native void setParticleLifetime(double min, double max);

    public native double getDirection();

    public native void setDirection(double angle);

    public native double getSpread();

    public native void setSpread(double angle);

    public native Range getSpeed();

    public native void setSpeed(double min);

    public native void setSpeed(double min, double max);

    public native Acceleration getLinearAcceleration();

    public native void setLinearAcceleration(double x, double y);

    public native void setLinearAcceleration(double minX, double minY, double maxX, double maxY);

    public native Range getRadialAcceleration();

    public native void setRadialAcceleration(double min);

    public native void setRadialAcceleration(double min, double max);

    public native Range getTangentialAcceleration();

    public native void setTangentialAcceleration(double min);

    public native void setTangentialAcceleration(double min, double max);

    public native Range getLinearDamping();

    public native void setLinearDamping(double min);

    public native void setLinearDamping(double min, double max);

    public native Range getRotation();

    public native void setRotation(double min);

    public native void setRotation(double min, double max);

    public native boolean hasRelativeRotation();

    public native void setRelativeRotation(boolean followsVelocity);

    public native Range getSpin();

    public native void setSpin(double min);

    public native void setSpin(double min, double max);

    public native double getSpinVariation();

    public native void setSpinVariation(double variation);

    @MultiReturn
    public native double[] getSizes();

    /** Up to eight, which a particle goes through in its life. */
    public native void setSizes(double... scales);

    public native double getSizeVariation();

    public native void setSizeVariation(double variation);

    @MultiReturn
    public native double[][] getColors();

    /** Red, green, blue and alpha for each of up to eight colours, which a particle goes through in its life. */
    public native void setColors(double... parts);

    public void setColors(Color first, Color... others) {
        double[] parts = new double[4 + 4 * others.length];
        for (int i = 0; i <= others.length; i++) {
            Color color = i == 0 ? first : others[i - 1];
            parts[4 * i] = color.red();
            parts[4 * i + 1] = color.green();
            parts[4 * i + 2] = color.blue();
            parts[4 * i + 3] = color.alpha();
        }
        setColors(parts);
    }

    public native Texture getTexture();

    public native void setTexture(Texture texture);

    public native Point getOffset();

    public native void setOffset(double x, double y);

    public native Quad[] getQuads();

    @TableVarargs
    public native void setQuads(Quad... frames);
}
