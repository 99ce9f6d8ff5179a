package lua.roblox;

import lua.Extern;
import lua.Name;

/** Text that can be clicked or tapped. */
@Extern
public final class TextButton extends GuiObject {
    @Name("Text") public String text;
    @Name("TextColor3") public Color3 textColor3;
    @Name("TextSize") public double textSize;
    @Name("TextScaled") public boolean textScaled;
    @Name("Activated") public Signal0 activated;

    private TextButton() {
    }

    public static TextButton create() {
        return Instance.create("TextButton");
    }
}
