package lua.love;

import lua.Extern;
import lua.love.data.Data;
import lua.love.math.MatrixLayout;
import lua.love.math.Transform;

/** A program for the graphics card. Several values fill a uniform that is an array. */
@Extern
public class Shader extends LoveObject {
    protected Shader() {
    }

    public native boolean hasUniform(String name);

    public native String getWarnings();

    public native void send(String name, double value);

    public native void send(String name, double first, double second, double... others);

    public native void send(String name, boolean value, boolean... others);

    public native void send(String name, double[] vector);

    public native void send(String name, double[] first, double[] second, double[]... others);

    public native void send(String name, Texture texture);

    public native void send(String name, Texture first, Texture second, Texture... others);

    public native void send(String name, Transform matrix, Transform... others);

    public native void send(String name, MatrixLayout layout, double[] matrix, double[]... others);

    public native void send(String name, Data bytes);

    public native void send(String name, Data bytes, int offset, int size);

    /** Converts the colours if drawing is gamma-correct. */
    public native void sendColor(String name, double[] color, double[]... others);
}
