package lua.roblox;

import lua.Extern;
import lua.Name;

/** Shows text. */
@Extern
public final class TextLabel extends GuiObject {
    @Name("Text") public String text;
    @Name("TextColor3") public Color3 textColor3;
    @Name("TextSize") public double textSize;
    @Name("TextScaled") public boolean textScaled;

    private TextLabel() {
    }

    public static TextLabel create() {
        return Instance.create("TextLabel");
    }
}
