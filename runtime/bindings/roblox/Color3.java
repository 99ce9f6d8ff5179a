package lua.roblox;

import lua.Extern;
import lua.Name;

/** A colour. Its fields are read-only, and from 0 to 1. */
@Extern("Color3")
public class Color3 {
    @Name("R") public double red;
    @Name("G") public double green;
    @Name("B") public double blue;

    public Color3(double red, double green, double blue) {
    }

    public static native Color3 fromRGB(int red, int green, int blue);

    public static native Color3 fromHSV(double hue, double saturation, double value);

    public static native Color3 fromHex(String digits);

    @Name("Lerp")
    public native Color3 lerp(Color3 goal, double fraction);

    public static native Color3 fromRGB(double red, double green, double blue);
}
