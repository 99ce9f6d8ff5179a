package moonbean.internal;

/** Collects the pieces of a split, and splits at fixed text without the regular expression engine. */
public final class Splitter {
    private final Object pieces = Raw.newTable();
    private int count;

    /** As {@code text.split(Pattern.quote(separator), limit)}. */
    public static String[] split(String text, String separator, int limit) {
        Splitter result = new Splitter();
        int width = separator.length();
        int start = 0;
        while (limit <= 0 || result.count < limit - 1) {
            int end = width > 0 ? text.indexOf(separator, start) : start + 1;
            if (end < 0 || end > text.length()) {
                break;
            }
            result.add(text.substring(start, end));
            start = end + width;
        }
        return result.finish(text.substring(start), limit);
    }

    public void add(String piece) {
        Raw.set(pieces, ++count, piece);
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
