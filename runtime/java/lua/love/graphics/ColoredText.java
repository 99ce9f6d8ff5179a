package lua.love.graphics;

import lua.Extern;
import lua.Operator;

/** Text in several colours, which are multiplied with the current one. */
@Extern
public class ColoredText {
    @Operator("{}")
    public ColoredText() {
    }

    /** Appends a piece, and returns this text. */
    public ColoredText add(String text, double red, double green, double blue, double alpha) {
        put(size() + 1, new double[] {red, green, blue, alpha});
        put(size() + 1, text);
        return this;
    }

    public ColoredText add(String text, double red, double green, double blue) {
        return add(text, red, green, blue, 1);
    }

    @Operator("#")
    private native int size();

    @Operator("[]=")
    private native void put(int index, Object value);
}
