package lua.roblox;

import lua.Extern;
import lua.Name;

/** Text that can be clicked or tapped. */
@Extern
public class TextButton extends GuiButton {
    @Name("Text") public String text;
    @Name("TextColor3") public Color3 textColor3;
    @Name("TextSize") public double textSize;
    @Name("TextScaled") public boolean textScaled;
}
