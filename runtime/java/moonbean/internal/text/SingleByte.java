package moonbean.internal.text;

import java.nio.charset.Charset;
import java.util.Arrays;

/** ASCII and Latin-1, whose bytes are the first code points. */
public final class SingleByte extends Codec {
    private final int limit;

    public SingleByte(String name, int limit) {
        super(name);
        this.limit = limit;
    }

    @Override
    public byte[] encodeText(String text) {
        byte[] bytes = new byte[text.length()];
        int count = 0;
        int index = 0;
        while (index < bytes.length) {
            int codePoint = text.codePointAt(index);
            bytes[count++] = (byte) (codePoint < limit ? codePoint : '?');
            index += Character.charCount(codePoint);
        }
        return count == bytes.length ? bytes : Arrays.copyOf(bytes, count);
    }

    @Override
    public String decode(byte[] bytes, int from, int to) {
        char[] chars = new char[to - from];
        for (int index = from; index < to; index++) {
            int code = bytes[index] & 0xFF;
            chars[index - from] = code < limit ? (char) code : REPLACEMENT;
        }
        return String.valueOf(chars);
    }

    @Override
    public boolean contains(Charset other) {
        return other instanceof SingleByte narrow && narrow.limit <= limit;
    }

    @Override
    public String aliasList() {
        if (limit == 128) {
            return "ASCII ascii7 us 646 ISO646-US ISO_646.irv:1991 iso_646.irv:1983 iso-ir-6 ANSI_X3.4-1968"
                    + " ANSI_X3.4-1986 IBM367 cp367 csASCII";
        }
        return "latin1 l1 819 8859_1 ISO8859_1 ISO8859-1 ISO_8859_1 ISO_8859-1 ISO_8859-1:1987 iso-ir-100 IBM819"
                + " IBM-819 cp819 csISOLatin1";
    }

    @Override
    public String historicalName() {
        return limit == 128 ? "ASCII" : "ISO8859_1";
    }
}
