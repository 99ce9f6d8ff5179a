package moonbean.internal;

/** Collects the pieces of a split. */
public final class Splitter {
    private final Object pieces = Raw.newTable();
    private int count;

    /** As {@code text.split("", limit)}. */
    public static String[] intoUnits(String text, int limit) {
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
