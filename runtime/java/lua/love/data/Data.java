package lua.love.data;

import lua.Extern;
import lua.love.LoveObject;

/** A block of bytes. */
@Extern
public class Data extends LoveObject {
    protected Data() {
    }

    public native int getSize();

    /** For bytes that are UTF-8 text. */
    public native String getString();

    public byte[] getBytes() {
        String raw = getString();
        byte[] bytes = new byte[getSize()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) RawStrings.byteAt(raw, i + 1);
        }
        return bytes;
    }

    public native Object getPointer();

    /** Null without LuaJIT. */
    public native Object getFFIPointer();
}
