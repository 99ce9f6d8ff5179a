package java.nio.charset;

import moonbean.internal.text.SingleByte;
import moonbean.internal.text.Utf16;
import moonbean.internal.text.Utf8;

public final class StandardCharsets {
    public static final Charset US_ASCII = new SingleByte("US-ASCII", 128);
    public static final Charset ISO_8859_1 = new SingleByte("ISO-8859-1", 256);
    public static final Charset UTF_8 = new Utf8();
    public static final Charset UTF_16BE = new Utf16("UTF-16BE", 0, false);
    public static final Charset UTF_16LE = new Utf16("UTF-16LE", 1, false);
    public static final Charset UTF_16 = new Utf16("UTF-16", 0, true);

    private StandardCharsets() {
    }
}
