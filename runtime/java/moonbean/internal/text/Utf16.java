package moonbean.internal.text;

/** UTF-16 in either byte order, or with a byte order mark. */
public final class Utf16 extends Codec {
    /** Which byte of a unit is the high one. */
    private final int high;
    private final boolean isMarked;

    public Utf16(String name, int high, boolean isMarked) {
        super(name);
        this.high = high;
        this.isMarked = isMarked;
    }

    @Override
    public byte[] encodeText(String text) {
        char[] chars = (isMarked && !text.isEmpty() ? "\uFEFF" + text : text).toCharArray();
        byte[] bytes = new byte[chars.length * 2];
        for (int index = 0; index < chars.length; index++) {
            boolean isPaired = Character.codePointAt(chars, index) > Character.MAX_VALUE
                    || Character.codePointBefore(chars, index + 1) > Character.MAX_VALUE;
            char unit = Character.isSurrogate(chars[index]) && !isPaired ? REPLACEMENT : chars[index];
            bytes[index * 2 + high] = (byte) (unit >> 8);
            bytes[index * 2 + 1 - high] = (byte) unit;
        }
        return bytes;
    }

    @Override
    public String decode(byte[] bytes, int from, int to) {
        if (isMarked && to - from >= 2) {
            Utf16 ordered = orderedBy(bytes, from);
            return ordered.decode(bytes, ordered.unitAt(bytes, from) == '\uFEFF' ? from + 2 : from, to);
        }
        StringBuilder text = new StringBuilder();
        int index = from;
        while (index < to) {
            char unit = index + 2 <= to ? unitAt(bytes, index) : REPLACEMENT;
            index += 2;
            if (Character.isHighSurrogate(unit)) {
                char low = index + 2 <= to ? unitAt(bytes, index) : REPLACEMENT;
                index += 2;
                text.appendCodePoint(Character.isLowSurrogate(low) ? Character.toCodePoint(unit, low) : REPLACEMENT);
            } else {
                text.append(Character.isLowSurrogate(unit) ? REPLACEMENT : unit);
            }
        }
        return text.toString();
    }

    private char unitAt(byte[] bytes, int index) {
        return (char) (bytes[index + high] << 8 | bytes[index + 1 - high] & 0xFF);
    }

    private Utf16 orderedBy(byte[] bytes, int from) {
        return new Utf16(name(), unitAt(bytes, from) == 0xFFFE ? 1 : 0, false);
    }

    @Override
    public Codec after(byte[] start) {
        return isMarked ? orderedBy(start, 0) : this;
    }

    @Override
    public int completeCount(byte[] bytes, int count) {
        if (isMarked && count >= 2) {
            return after(bytes).completeCount(bytes, count);
        }
        int complete = 0;
        while (complete + 2 <= count) {
            int size = Character.isHighSurrogate(unitAt(bytes, complete)) ? 4 : 2;
            if (complete + size > count) {
                break;
            }
            complete += size;
        }
        return complete;
    }

    @Override
    public String aliasList() {
        if (isMarked) {
            return "UTF_16 utf16 unicode UnicodeBig";
        }
        return high == 0
                ? "UTF_16BE X-UTF-16BE UnicodeBigUnmarked ISO-10646-UCS-2"
                : "UTF_16LE X-UTF-16LE UnicodeLittleUnmarked";
    }

    @Override
    public String historicalName() {
        return isMarked ? "UTF-16" : high == 0 ? "UnicodeBigUnmarked" : "UnicodeLittleUnmarked";
    }
}
