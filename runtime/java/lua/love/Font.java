package lua.love;

import lua.Extern;

/** A typeface at one size. */
@Extern
public final class Font extends LoveObject {
    private Font() {
    }

    public native int getWidth(String text);

    public native int getHeight();

    public native double getLineHeight();

    public native void setLineHeight(double factor);

    public native void setFilter(Filter shrunk, Filter enlarged);
}
