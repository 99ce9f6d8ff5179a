package moonbean.internal;

import lua.Extern;
import lua.Name;

/** The runtime's string functions. "Units" are UTF-16 code units in a {@code char[]} or a plain table. */
@Extern(module = "moonbean.runtime")
public final class Text {
    private Text() {
    }

    @Name("stringLength")
    public static native int length(String text);

    /** The length of a string that is not worth remembering. */
    public static native int countUnits(String text);

    @Name("stringCharAt")
    public static native char charAt(String text, int index);

    @Name("stringSlice")
    public static native String slice(String text, int from, int to);

    @Name("stringRest")
    public static native String rest(String text, int from);

    /** Whether a unit is a byte in this string. It is false for null. */
    @Name("isAsciiText")
    public static native boolean isAscii(String text);

    /** The code point must be valid. */
    @Name("charToString")
    public static native String ofCodePoint(int codePoint);

    /** The range must exist. */
    @Name("unitsToString")
    public static native String ofUnits(Object units, int from, int to);

    /** Returns the index after the last unit stored. */
    public static native int storeUnits(String text, Object units, int index);

    /** The bytes as they are, valid UTF-8 or not. */
    @Name("bytesToString")
    public static native String ofBytes(byte[] bytes, int from, int to);

    public static native void storeBytes(String text, byte[] bytes);

    /** Joins the surrogates that a concatenation brought together. */
    public static native String mend(String text);

    public static native boolean hasLoneSurrogate(String text);

    /** Puts '?' for each. */
    public static native String replaceLoneSurrogates(String text);

    /** Whether Lua's {@code upper} and {@code lower} are right for this string. */
    public static native boolean hasPlainCase(String text);

    /** The search must not start before the string. */
    @Name("stringIndexOf")
    public static native int indexOf(String text, String sought, int from);

    /** The text must be ASCII. */
    public static native int lastIndexInAscii(String text, String sought, int from);

    /** Gives {@code from - 1} when there is no match. */
    public static native int findUnits(Object units, int from, int to, String sought);

    @Name("stringContains")
    public static native boolean contains(String text, String sought);

    /** What is sought must not be empty, nor hold a lone surrogate. */
    public static native String replaceBytes(String text, String sought, String replacement);

    @Name("stringCompare")
    public static native int compare(String left, String right);

    @Name("stringHash")
    public static native int hash(String text);

    @Name("stringTrim")
    public static native String trim(String text);
}
