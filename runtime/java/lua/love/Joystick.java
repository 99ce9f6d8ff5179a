package lua.love;

import lua.Extern;
import lua.MultiReturn;
import lua.Name;
import lua.love.input.GamepadAxis;
import lua.love.input.GamepadButton;
import lua.love.input.JoystickHat;

/**
 * A controller. A gamepad's buttons and axes are enums, or LÖVE's names, such as {@code "a"} and {@code "leftx"}.
 * Numbered buttons, axes and hats are counted from 1.
 */
@Extern("love.joystick")
public class Joystick extends LoveObject {
    public enum InputType {
        @Name("axis") AXIS,
        @Name("button") BUTTON,
        @Name("hat") HAT
    }

    /** All are null if there is no mapping, and only a hat has a direction. */
    @MultiReturn
    public record Mapping(InputType type, Integer index, JoystickHat direction) {
    }

    @MultiReturn
    public record DeviceInfo(int vendor, int product, int version) {
    }

    @MultiReturn
    public record Vibration(double left, double right) {
    }

    protected Joystick() {
    }

    public static native Joystick[] getJoysticks();

    public static native int getJoystickCount();

    public static native void loadGamepadMappings(String pathOrMappings);

    public static native String saveGamepadMappings();

    public static native String saveGamepadMappings(String path);

    public static native String getGamepadMappingString(String guid);

    public static native boolean setGamepadMapping(String guid, GamepadButton button, InputType type, int index);

    public static native boolean setGamepadMapping(String guid, GamepadButton button, InputType type, int index,
            JoystickHat direction);

    public static native boolean setGamepadMapping(String guid, GamepadAxis axis, InputType type, int index);

    public static native boolean setGamepadMapping(String guid, GamepadAxis axis, InputType type, int index,
            JoystickHat direction);

    public native String getName();

    public native int getID();

    public native String getGUID();

    public native DeviceInfo getDeviceInfo();

    public native boolean isConnected();

    /** Null if it is not connected. */
    public native Integer getConnectedIndex();

    public native boolean isGamepad();

    public native boolean isGamepadDown(String... buttons);

    public native boolean isGamepadDown(GamepadButton button, GamepadButton... others);

    public native double getGamepadAxis(String axis);

    public native double getGamepadAxis(GamepadAxis axis);

    public native Mapping getGamepadMapping(GamepadButton button);

    public native Mapping getGamepadMapping(GamepadAxis axis);

    public native String getGamepadMappingString();

    public native int getButtonCount();

    public native int getAxisCount();

    public native int getHatCount();

    public native boolean isDown(int... buttons);

    public native double getAxis(int axis);

    @MultiReturn
    public native double[] getAxes();

    public native JoystickHat getHat(int hat);

    public native boolean isVibrationSupported();

    public native Vibration getVibration();

    public native boolean setVibration();

    public native boolean setVibration(double left, double right);

    public native boolean setVibration(double left, double right, double seconds);
}
