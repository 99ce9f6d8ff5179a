package lua.roblox;

import lua.Extern;
import lua.Name;

/** A rectangle of an interface. */
@Extern
public class GuiObject extends GuiBase2d {
    @Name("Position") public UDim2 position;
    @Name("Size") public UDim2 size;
    @Name("AnchorPoint") public Vector2 anchorPoint;
    @Name("BackgroundColor3") public Color3 backgroundColor3;
    @Name("BackgroundTransparency") public double backgroundTransparency;
    @Name("Visible") public boolean visible;
}
