package lua.love;

import lua.Extern;

/** A program for the graphics card. */
@Extern
public final class Shader extends LoveObject {
    private Shader() {
    }

    public native boolean hasUniform(String name);

    public native void send(String name, double value);

    public native void send(String name, double[] vector);

    public native void send(String name, Texture texture);
}
