package lua.roblox;

import lua.Extern;
import lua.Name;

/** Shows text. */
@Extern
public class TextLabel extends GuiLabel {
    @Name("Text") public String text;
    @Name("TextColor3") public Color3 textColor3;
    @Name("TextSize") public double textSize;
    @Name("TextScaled") public boolean textScaled;
}
