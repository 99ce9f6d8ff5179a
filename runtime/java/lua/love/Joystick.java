package lua.love;

import lua.Extern;

/** A controller. Buttons and axes have LÖVE's names, such as {@code "a"} and {@code "leftx"}. */
@Extern("love.joystick")
public final class Joystick extends LoveObject {
    private Joystick() {
    }

    public static native Joystick[] getJoysticks();

    public native String getName();

    public native boolean isConnected();

    public native boolean isGamepad();

    public native boolean isGamepadDown(String... buttons);

    public native double getGamepadAxis(String axis);

    public native boolean isDown(int... buttons);

    public native double getAxis(int axis);

    public native boolean setVibration(double left, double right);

    public native boolean setVibration(double left, double right, double seconds);
}
