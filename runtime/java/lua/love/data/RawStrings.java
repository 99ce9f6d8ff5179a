package lua.love.data;

import lua.Extern;
import lua.Name;

/** Lua's strings as bytes, which need not be text. */
@Extern("string")
class RawStrings {
    @Name("byte")
    static native int byteAt(String raw, int position);

    @Name("char")
    static native String ofByte(int value);

    static String ofBytes(byte[] bytes) {
        String[] parts = new String[bytes.length];
        for (int i = 0; i < bytes.length; i++) {
            parts[i] = ofByte(bytes[i] & 0xff);
        }
        return Tables.concat(parts);
    }

    @Extern("table")
    private static class Tables {
        static native String concat(String[] parts);
    }
}
