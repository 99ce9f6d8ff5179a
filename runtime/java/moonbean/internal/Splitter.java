package moonbean.internal;

/** Collects the pieces of a split, and splits at fixed text without the regular expression engine. */
public final class Splitter {
    private final Object pieces = Raw.newTable();
    private int count;

    /** As {@code text.split(Pattern.quote(separator), limit)}. The separator must hold no lone surrogate. */
    public static String[] split(String text, String separator, int limit) {
        return separator == "" ? intoUnits(text, limit) : atBytes(text, separator, limit);
    }

    /** In UTF-8 a match of bytes is a match of characters, so this needs no UTF-16 indices. */
    private static String[] atBytes(String text, String separator, int limit) {
        Splitter result = new Splitter();
        int start = 1;
        while (Plain.plus(result.count, 1) != limit) {
            Integer end = Bytes.find(text, separator, start, true);
            if (end == null) {
                break;
            }
            result.add(Bytes.sub(text, start, Plain.minus(Raw.asInt(end), 1)));
            start = Plain.plus(Raw.asInt(end), Raw.length(separator));
        }
        return result.finish(Bytes.sub(text, start, -1), limit);
    }

    private static String[] intoUnits(String text, int limit) {
        Splitter result = new Splitter();
        int count = limit > 0 ? Math.min(text.length(), limit - 1) : text.length();
        for (int index = 0; index < count; index++) {
            result.add(Text.ofCodePoint(text.charAt(index)));
        }
        return result.finish(text.substring(count), limit);
    }

    public void add(String piece) {
        count = Plain.plus(count, 1);
        Raw.set(pieces, count, piece);
    }

    /** A limit of zero drops the empty pieces at the end, unless the text was not split at all. */
    public String[] finish(String lastPiece, int limit) {
        add(lastPiece);
        if (limit == 0 && count > 1) {
            while (count > 0 && Raw.<String>get(pieces, count).isEmpty()) {
                count--;
            }
        }
        String[] array = new String[count];
        for (int i = 0; i < array.length; i++) {
            array[i] = Raw.get(pieces, i + 1);
        }
        return array;
    }
}
