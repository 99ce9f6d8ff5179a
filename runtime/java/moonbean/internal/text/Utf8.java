package moonbean.internal.text;

import moonbean.internal.Raw;
import moonbean.internal.Text;

public final class Utf8 extends Codec {
    public Utf8() {
        super("UTF-8");
    }

    public static byte[] write(String text) {
        String valid = Text.replaceLoneSurrogates(text);
        byte[] bytes = new byte[Raw.length(valid)];
        Text.storeBytes(valid, bytes);
        return bytes;
    }

    public static String read(byte[] bytes, int from, int to) {
        char[] chars = new char[to - from];
        int count = 0;
        int index = from;
        while (index < to) {
            int lead = bytes[index++];
            if (lead >= 0) {
                chars[count++] = (char) lead;
                continue;
            }
            lead += 256;
            int missing = followerCount(lead);
            int code = lead % (missing == 1 ? 32 : 16);
            // Narrower bounds on the second byte exclude overlong forms and what lies beyond U+10FFFF.
            int lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
            int highest = lead == 0xF4 ? 0x8F : 0xBF;
            boolean isValid = missing > 0;
            while (missing > 0 && index < to && bytes[index] + 256 >= lowest && bytes[index] + 256 <= highest) {
                code = code * 64 + bytes[index++] + 128;
                lowest = 0x80;
                highest = 0xBF;
                missing--;
            }
            isValid = isValid && missing == 0 && (code < Character.MIN_SURROGATE || code > Character.MAX_SURROGATE);
            count += Character.toChars(isValid ? code : REPLACEMENT, chars, count);
        }
        return Text.ofUnits(chars, 0, count);
    }

    private static int followerCount(int lead) {
        if (lead < 0xC2 || lead > 0xF4) {
            return 0;
        }
        return lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
    }

    @Override
    public byte[] encodeText(String text) {
        return write(text);
    }

    @Override
    public String decode(byte[] bytes, int from, int to) {
        return read(bytes, from, to);
    }

    @Override
    public int completeCount(byte[] bytes, int count) {
        for (int index = count - 1; index >= 0 && index >= count - 3 && bytes[index] < 0; index--) {
            if (index + followerCount(bytes[index] + 256) >= count) {
                return index;
            }
        }
        return count;
    }

    @Override
    public String aliasList() {
        return "UTF8 unicode-1-1-utf-8";
    }

    @Override
    public String historicalName() {
        return "UTF8";
    }
}
