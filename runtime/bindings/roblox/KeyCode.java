package lua.roblox;

import lua.Extern;
import lua.Name;

/** The items of {@code Enum.KeyCode}. */
@Extern("Enum.KeyCode")
public class KeyCode extends EnumItem {
    public static KeyCode A;
    public static KeyCode B;
    public static KeyCode C;
    public static KeyCode D;
    public static KeyCode E;
    public static KeyCode F;
    public static KeyCode G;
    public static KeyCode H;
    public static KeyCode I;
    public static KeyCode J;
    public static KeyCode K;
    public static KeyCode L;
    public static KeyCode M;
    public static KeyCode N;
    public static KeyCode O;
    public static KeyCode P;
    public static KeyCode Q;
    public static KeyCode R;
    public static KeyCode S;
    public static KeyCode T;
    public static KeyCode U;
    public static KeyCode V;
    public static KeyCode W;
    public static KeyCode X;
    public static KeyCode Y;
    public static KeyCode Z;
    @Name("Zero") public static KeyCode ZERO;
    @Name("One") public static KeyCode ONE;
    @Name("Two") public static KeyCode TWO;
    @Name("Three") public static KeyCode THREE;
    @Name("Four") public static KeyCode FOUR;
    @Name("Five") public static KeyCode FIVE;
    @Name("Six") public static KeyCode SIX;
    @Name("Seven") public static KeyCode SEVEN;
    @Name("Eight") public static KeyCode EIGHT;
    @Name("Nine") public static KeyCode NINE;
    @Name("Up") public static KeyCode UP;
    @Name("Down") public static KeyCode DOWN;
    @Name("Left") public static KeyCode LEFT;
    @Name("Right") public static KeyCode RIGHT;
    @Name("Space") public static KeyCode SPACE;
    @Name("Return") public static KeyCode RETURN;
    @Name("Tab") public static KeyCode TAB;
    @Name("Escape") public static KeyCode ESCAPE;
    @Name("Backspace") public static KeyCode BACKSPACE;
    @Name("LeftShift") public static KeyCode LEFT_SHIFT;
    @Name("LeftControl") public static KeyCode LEFT_CONTROL;
    @Name("LeftAlt") public static KeyCode LEFT_ALT;
    @Name("ButtonA") public static KeyCode BUTTON_A;
    @Name("ButtonB") public static KeyCode BUTTON_B;
    @Name("ButtonX") public static KeyCode BUTTON_X;
    @Name("ButtonY") public static KeyCode BUTTON_Y;
}
