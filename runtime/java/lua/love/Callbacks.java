package lua.love;

import java.util.function.Supplier;
import lua.love.filesystem.DroppedFile;
import lua.love.input.GamepadAxis;
import lua.love.input.GamepadButton;
import lua.love.input.JoystickHat;
import lua.love.input.Key;
import lua.love.input.Scancode;
import lua.love.input.Touch;
import lua.love.thread.LoveThread;

/**
 * What LÖVE calls, for {@code @Export("love.update")} and its like. The compiler warns about an export that does not
 * fit. An export may leave out the last parameters, take a {@code String} for an enum, and take {@code int} or {@code
 * double} for a {@code Number}.
 */
interface Callbacks {
    void load(String[] arguments, String[] unfilteredArguments);

    void update(double dt);

    void draw();

    /** True keeps the game running. */
    boolean quit();

    /** Replaces the main loop. The result runs one frame, and gives null to go on or else the exit status. */
    Supplier<Object> run();

    /** Replaces the error screen. The result is as that of {@link #run}, and null ends the game. */
    Supplier<Object> errorhandler(String message);

    void threaderror(LoveThread thread, String message);

    void lowmemory();

    void keypressed(Key key, Scancode scancode, boolean isRepeat);

    void keyreleased(Key key, Scancode scancode);

    void textinput(String text);

    void textedited(String text, int start, int length);

    void mousepressed(Number x, Number y, int button, boolean isTouch, int presses);

    void mousereleased(Number x, Number y, int button, boolean isTouch, int presses);

    void mousemoved(Number x, Number y, Number dx, Number dy, boolean isTouch);

    void wheelmoved(Number dx, Number dy);

    void mousefocus(boolean hasFocus);

    void touchpressed(Touch touch, Number x, Number y, Number dx, Number dy, double pressure);

    void touchreleased(Touch touch, Number x, Number y, Number dx, Number dy, double pressure);

    void touchmoved(Touch touch, Number x, Number y, Number dx, Number dy, double pressure);

    void joystickadded(Joystick joystick);

    void joystickremoved(Joystick joystick);

    void joystickpressed(Joystick joystick, int button);

    void joystickreleased(Joystick joystick, int button);

    void joystickaxis(Joystick joystick, int axis, double value);

    void joystickhat(Joystick joystick, int hat, JoystickHat direction);

    void gamepadpressed(Joystick joystick, GamepadButton button);

    void gamepadreleased(Joystick joystick, GamepadButton button);

    void gamepadaxis(Joystick joystick, GamepadAxis axis, double value);

    void focus(boolean hasFocus);

    void visible(boolean isVisible);

    void resize(int width, int height);

    void displayrotated(int display, Window.Orientation orientation);

    void filedropped(DroppedFile file);

    void directorydropped(String path);
}
