package lua.love.data;

import lua.Extern;
import lua.MultiReturn;
import lua.Name;

/**
 * Compression, encodings and hashes. Bytes are a {@link Data}, never a string, so LÖVE's container argument is left
 * out. A string stands for its UTF-8 bytes.
 */
@Extern("love.data")
public class LoveData {
    protected LoveData() {
    }

    public static native ByteData newByteData(int size);

    public static native ByteData newByteData(String text);

    public static native ByteData newByteData(Data data);

    public static native ByteData newByteData(Data data, int offset, int size);

    public static ByteData newByteData(byte[] bytes) {
        return newByteData(RawStrings.ofBytes(bytes));
    }

    public static native DataView newDataView(Data data, int offset, int size);

    public static CompressedData compress(CompressionFormat format, String text) {
        return compressInto("data", format, text, -1);
    }

    public static CompressedData compress(CompressionFormat format, Data data) {
        return compressInto("data", format, data, -1);
    }

    /** The level is from 0 to 9. */
    public static CompressedData compress(CompressionFormat format, Data data, int level) {
        return compressInto("data", format, data, level);
    }

    public static Data decompress(CompressedData data) {
        return decompressInto("data", data);
    }

    public static Data decompress(CompressionFormat format, Data data) {
        return decompressInto("data", format, data);
    }

    public static String encode(EncodeFormat format, String text) {
        return encodeInto("string", format, text, 0);
    }

    public static String encode(EncodeFormat format, Data data) {
        return encodeInto("string", format, data, 0);
    }

    public static String encode(EncodeFormat format, Data data, int lineLength) {
        return encodeInto("string", format, data, lineLength);
    }

    public static Data decode(EncodeFormat format, String text) {
        return decodeInto("data", format, text);
    }

    public static ByteData hash(HashFunction function, String text) {
        return newByteData(rawHash(function, text));
    }

    public static ByteData hash(HashFunction function, Data data) {
        return newByteData(rawHash(function, data));
    }

    /** The format is that of Lua 5.3's {@code string.pack}. */
    public static Data pack(String format, Object... values) {
        return packInto("data", format, values);
    }

    /** The values, and then the position after them. Positions are counted from 1. */
    @MultiReturn
    public static native Object[] unpack(String format, Data data);

    @MultiReturn
    public static native Object[] unpack(String format, Data data, int position);

    public static native int getPackedSize(String format);

    @Name("compress")
    private static native CompressedData compressInto(String container, CompressionFormat format, Object source,
            int level);

    @Name("decompress")
    private static native Data decompressInto(String container, CompressedData data);

    @Name("decompress")
    private static native Data decompressInto(String container, CompressionFormat format, Data data);

    @Name("encode")
    private static native String encodeInto(String container, EncodeFormat format, Object source, int lineLength);

    @Name("decode")
    private static native Data decodeInto(String container, EncodeFormat format, String text);

    @Name("hash")
    private static native String rawHash(HashFunction function, Object source);

    @Name("pack")
    private static native Data packInto(String container, String format, Object... values);
}
