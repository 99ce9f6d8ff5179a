package lua.roblox;

import lua.Extern;
import lua.Operator;

/** A place or a size on the screen: a fraction of the parent's size, plus pixels. */
@Extern("UDim2")
public class UDim2 {
    public UDim2(double scaleX, int offsetX, double scaleY, int offsetY) {
    }

    public static native UDim2 fromScale(double x, double y);

    public static native UDim2 fromOffset(int x, int y);

    @Operator("+")
    public native UDim2 plus(UDim2 other);

    @Operator("-")
    public native UDim2 minus(UDim2 other);
}
