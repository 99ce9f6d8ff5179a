package java.lang;

import java.util.Objects;
import moonbean.internal.Core;
import moonbean.internal.Faults;
import moonbean.internal.OutOfLine;
import moonbean.internal.Parts;
import moonbean.internal.Plain;
import moonbean.internal.Ranges;
import moonbean.internal.Raw;
import moonbean.internal.Text;
import moonbean.internal.text.CodePoints;

/**
 * The text is a run of UTF-16 units followed by a list of strings. Appending only adds to the list; whatever needs an
 * index first turns the list into units, unless it only concerns the end. So a builder that is only appended to never
 * looks at its characters. What it calls for that is static, so that the optimiser can keep its fields in variables.
 *
 * @param <B> the subclass, which is what the chainable methods return
 */
abstract class AbstractStringBuilder<B extends AbstractStringBuilder<B>> implements Appendable, CharSequence {
    private static final int MAX_PARTS = 4096;

    /** The list keeps its own notes below index 1: how many parts {@code pack} has made, and how many are measured. */
    private static final int PACKED = 0;
    private static final int MEASURED = -1;

    /** A table with the length up to the end of each measured part. */
    private static final int ENDS = -2;

    /** Holds the units from {@code start}, which may be negative, so that both ends can move. Null until needed. */
    private Object units;
    private int start;
    private int unitCount;

    private final Object parts = Raw.newTable();
    private int partCount;

    /** Only reported. It catches up with the length when someone asks. */
    private int capacity;

    AbstractStringBuilder(int capacity) {
        if (capacity < 0) {
            Faults.negativeArraySize(capacity);
        }
        this.capacity = capacity;
    }

    AbstractStringBuilder() {
        capacity = 16;
    }

    AbstractStringBuilder(String text) {
        capacity = Text.countUnits(Objects.requireNonNull(text)) + 16;
        append(text);
    }

    public final B append(String text) {
        int count = Plain.plus(partCount, 1);
        Raw.set(parts, count, text == null ? "null" : text);
        partCount = count > MAX_PARTS ? pack(parts, count) : count;
        return Raw.as(this);
    }

    /**
     * Joins the parts that have come since the last time, as a list entry costs more memory than the few characters it
     * tends to hold, and returns how many are left. It joins all of them when half the list is such joined parts.
     */
    @OutOfLine
    private static int pack(Object parts, int count) {
        Integer packed = Raw.get(parts, PACKED);
        int first = packed == null || packed > MAX_PARTS / 2 ? 1 : packed + 1;
        Raw.set(parts, first, Parts.concat(parts, "", first, count));
        Raw.setInt(parts, PACKED, first);
        forgetLengths(parts, first - 1);
        return first;
    }

    @Override
    public final B append(char unit) {
        return append(Text.ofCodePoint(unit));
    }

    public final B append(Object object) {
        return append(String.valueOf(object));
    }

    public final B append(StringBuffer buffer) {
        return append(String.valueOf(buffer));
    }

    @Override
    public final B append(CharSequence text) {
        return append(CodePoints.contentOf(text));
    }

    @Override
    public final B append(CharSequence text, int from, int to) {
        return append(CodePoints.contentOf(text, from, to));
    }

    public final B append(char[] chars) {
        return append(String.valueOf(chars));
    }

    public final B append(char[] chars, int offset, int count) {
        Objects.checkFromToIndex(offset, offset + count, chars.length);
        return append(Text.ofUnits(chars, offset, offset + count));
    }

    public final B append(boolean flag) {
        return append(String.valueOf(flag));
    }

    public final B append(int number) {
        return append(Integer.toString(number));
    }

    public final B append(long number) {
        return append(Long.toString(number));
    }

    public final B append(float number) {
        return append(Float.toString(number));
    }

    public final B append(double number) {
        return append(Double.toString(number));
    }

    public final B appendCodePoint(int codePoint) {
        return append(Character.toString(codePoint));
    }

    public final B repeat(int codePoint, int count) {
        return repeat(count <= 0 ? "" : Character.toString(codePoint), count);
    }

    public final B repeat(CharSequence text, int count) {
        return append(CodePoints.contentOf(text).repeat(count));
    }

    @Override
    public final String toString() {
        String appended = Parts.concat(parts, "", 1, partCount);
        return Text.mend(unitCount == 0 ? appended : Raw.join(textOf(units, start, unitCount), appended));
    }

    @OutOfLine
    private static String textOf(Object units, int start, int count) {
        return Text.ofUnits(units, start, Plain.plus(start, count));
    }

    @Override
    public final int length() {
        return partCount == 0 ? unitCount : Plain.plus(unitCount, lengthOfParts(parts, partCount));
    }

    public final boolean isEmpty() {
        return lengthSign() == 0;
    }

    /** The compiler calls this for a length that is compared with zero. It seldom has to measure the parts. */
    final int lengthSign() {
        return partCount > 0 && Raw.get(parts, partCount) != "" || length() > 0 ? 1 : 0;
    }

    /** The length of so many parts from the start. */
    @OutOfLine
    private static int lengthOfParts(Object parts, int count) {
        Object ends = Raw.get(parts, ENDS);
        if (ends == null) {
            ends = Raw.newTable();
            Raw.setInt(ends, 0, 0);
            Raw.set(parts, ENDS, ends);
            Raw.setInt(parts, MEASURED, 0);
        }
        for (int part = Plain.plus(Raw.getInt(parts, MEASURED), 1); part < Plain.plus(count, 1); part++) {
            String text = Raw.get(parts, part);
            Raw.setInt(ends, part, Plain.plus(Raw.getInt(ends, Plain.minus(part, 1)), text.length()));
            Raw.setInt(parts, MEASURED, part);
        }
        return Raw.getInt(ends, count);
    }

    /** To be called when a part after the first {@code kept} changes. */
    private static void forgetLengths(Object parts, int kept) {
        Integer measured = Raw.get(parts, MEASURED);
        if (measured != null && measured > kept) {
            Raw.setInt(parts, MEASURED, kept);
        }
    }

    /** Shortens the parts to a length that is no more than theirs, and returns how many are left. */
    @OutOfLine
    private static int cutParts(Object parts, int count, int length) {
        int kept = count;
        int end = lengthOfParts(parts, kept);
        while (end > length) {
            kept = Plain.minus(kept, 1);
            end = lengthOfParts(parts, kept);
        }
        forgetLengths(parts, kept);
        if (end < length) {
            kept = Plain.plus(kept, 1);
            Raw.set(parts, kept, Raw.<String>get(parts, kept).substring(0, Plain.minus(length, end)));
        }
        return kept;
    }

    /** Whether the end of the text can be worked on in the list. Cutting a long part again and again would be slow. */
    private boolean endsInShortPart() {
        return partCount > 0 && Raw.length(Raw.get(parts, partCount)) <= 200;
    }

    public final int capacity() {
        while (capacity < unitCount) {
            grow(0);
        }
        for (int part = 1; part < Plain.plus(partCount, 1); part++) {
            int needed = unitCount + lengthOfParts(parts, part);
            if (needed > capacity) {
                grow(needed);
            }
        }
        return capacity;
    }

    private void grow(int minimum) {
        capacity = Math.max(capacity * 2 + 2, minimum);
    }

    public final void ensureCapacity(int minimum) {
        if (minimum > capacity()) {
            grow(minimum);
        }
    }

    public final void trimToSize() {
        capacity = length();
    }

    /** Leaves all of the text in {@code units}. */
    private void unpack() {
        if (units == null || partCount > 0) {
            moveParts();
        }
    }

    @OutOfLine
    private void moveParts() {
        if (units == null) {
            units = Raw.newTable();
        }
        int end = Plain.plus(start, unitCount);
        for (int part = 1; part < Plain.plus(partCount, 1); part++) {
            end = Text.storeUnits(Raw.get(parts, part), units, end);
        }
        unitCount = Plain.minus(end, start);
        dropParts();
    }

    private void dropParts() {
        partCount = 0;
        forgetLengths(parts, 0);
    }

    /** Where the unit with this index is in {@code units}. */
    private int locate(int index) {
        if (index < 0 || index >= unitCount) {
            unpack();
            if (index < 0 || index >= unitCount) {
                Faults.stringIndex(index, unitCount);
            }
        }
        return Plain.plus(start, index);
    }

    @Override
    public final char charAt(int index) {
        if (endsInShortPart() && index == length() - 1) {
            String last = Raw.get(parts, partCount);
            if (!last.isEmpty()) {
                return last.charAt(last.length() - 1);
            }
        }
        int position = locate(index);
        return Raw.getChar(units, position);
    }

    public final void setCharAt(int index, char unit) {
        int position = locate(index);
        Raw.setInt(units, position, unit);
    }

    public final int codePointAt(int index) {
        return Character.codePointAt(this, index);
    }

    public final int codePointBefore(int index) {
        return Character.codePointBefore(this, index);
    }

    public final int codePointCount(int from, int to) {
        return Character.codePointCount(this, from, to);
    }

    public final int offsetByCodePoints(int index, int offset) {
        return Character.offsetByCodePoints(this, index, offset);
    }

    public final void setLength(int length) {
        if (length < 0) {
            throw new StringIndexOutOfBoundsException(length);
        }
        if (length <= unitCount) {
            dropParts();
        } else if (endsInShortPart() && length <= length()) {
            partCount = cutParts(parts, partCount, length - unitCount);
            return;
        } else {
            unpack();
            for (int index = unitCount; index < length; index++) {
                Raw.setInt(units, Plain.plus(start, index), 0);
            }
        }
        unitCount = length;
    }

    public final String substring(int from) {
        return substring(from, length());
    }

    public final String substring(int from, int to) {
        unpack();
        Ranges.checkRange(from, to, unitCount);
        return Text.ofUnits(units, start + from, start + to);
    }

    @Override
    public final CharSequence subSequence(int from, int to) {
        return substring(from, to);
    }

    @Override
    public final void getChars(int from, int to, char[] target, int targetIndex) {
        unpack();
        Ranges.checkRange(from, to, unitCount);
        Objects.checkFromToIndex(targetIndex, targetIndex + to - from, target.length);
        Core.moveElements(units, start + from, target, targetIndex, to - from);
    }

    public final int indexOf(String sought) {
        return indexOf(sought, 0);
    }

    public final int indexOf(String sought, int from) {
        unpack();
        int first = start + Math.max(0, Math.min(from, unitCount));
        int position = Text.findUnits(units, first, start + unitCount, sought);
        return position < first ? -1 : position - start;
    }

    public final int lastIndexOf(String sought) {
        return lastIndexOf(sought, Integer.MAX_VALUE);
    }

    public final int lastIndexOf(String sought, int from) {
        return CodePoints.lastIndexOf(this, sought, from);
    }

    public final B reverse() {
        unpack();
        int end = start + unitCount;
        boolean hasSurrogates = false;
        for (int left = start, right = end - 1; left < right; left++, right--) {
            char first = Raw.getChar(units, left);
            char last = Raw.getChar(units, right);
            Raw.setInt(units, left, last);
            Raw.setInt(units, right, first);
            if (first >= Character.MIN_SURROGATE || last >= Character.MIN_SURROGATE) {
                hasSurrogates = true;
            }
        }
        for (int position = start + 1; hasSurrogates && position < end; position++) {
            char low = Raw.getChar(units, position - 1);
            char high = Raw.getChar(units, position);
            if (Character.isSurrogatePair(high, low)) {
                Raw.setInt(units, position - 1, high);
                Raw.setInt(units, position++, low);
            }
        }
        return Raw.as(this);
    }

    public final B deleteCharAt(int index) {
        if (index >= 0 && index == length() - 1) {
            setLength(index);
        } else {
            locate(index);
            resize(index, Plain.plus(index, 1), 0);
        }
        return Raw.as(this);
    }

    public final B delete(int from, int to) {
        int length = length();
        if (from < 0 || from > length || to < length) {
            return replace(from, to, "");
        }
        setLength(from);
        return Raw.as(this);
    }

    public final B replace(int from, int to, String text) {
        unpack();
        int end = to < unitCount ? to : unitCount;
        Ranges.checkRange(from, end, unitCount);
        resize(from, end, Text.countUnits(Objects.requireNonNull(text)));
        Text.storeUnits(text, units, Plain.plus(start, from));
        return Raw.as(this);
    }

    /** Turns a range of units into a gap of the given size, by moving the shorter side. */
    private void resize(int from, int to, int size) {
        int growth = size - (to - from);
        int following = unitCount - to;
        if (growth == 0) {
            return;
        }
        if (from < following) {
            Core.moveElements(units, start, units, start - growth, from);
            start -= growth;
        } else {
            Core.moveElements(units, start + to, units, start + to + growth, following);
        }
        unitCount += growth;
        // A builder that serves as a queue would otherwise wander through ever more of the table.
        if (growth < 0 && Math.abs(start) > unitCount + 64) {
            Core.moveElements(units, start, units, 0, unitCount);
            start = 0;
        }
    }

    public final B insert(int offset, String text) {
        checkOffset(offset);
        return replace(offset, offset, text == null ? "null" : text);
    }

    private void checkOffset(int offset) {
        unpack();
        Ranges.checkRange(offset, unitCount, unitCount);
    }

    public final B insert(int offset, Object object) {
        return insert(offset, String.valueOf(object));
    }

    public final B insert(int offset, CharSequence text) {
        return text == this ? insert(offset, text, 0, length()) : insert(offset, CodePoints.contentOf(text));
    }

    public final B insert(int offset, CharSequence text, int from, int to) {
        checkOffset(offset);
        String content = CodePoints.contentOf(text, from, to);
        return insert(offset, text == this ? insertedFromItself(offset, from, to - from) : content);
    }

    /** The JVM opens the gap first, and then fills it from a text that changes as it is read. */
    private String insertedFromItself(int offset, int from, int count) {
        char[] inserted = new char[count];
        for (int i = 0; i < count; i++) {
            int source = from + i;
            if (source >= offset && source < offset + i) {
                inserted[i] = inserted[source - offset];
            } else {
                inserted[i] = charAt(source < offset + count ? source : source - count);
            }
        }
        return String.valueOf(inserted);
    }

    public final B insert(int offset, char[] chars) {
        return insert(offset, String.valueOf(chars));
    }

    public final B insert(int offset, char[] chars, int from, int count) {
        checkOffset(offset);
        Ranges.checkRange(from, from + count, chars.length);
        return insert(offset, Text.ofUnits(chars, from, from + count));
    }

    public final B insert(int offset, boolean flag) {
        return insert(offset, String.valueOf(flag));
    }

    public final B insert(int offset, char unit) {
        checkOffset(offset);
        resize(offset, offset, 1);
        Raw.setInt(units, Plain.plus(start, offset), unit);
        return Raw.as(this);
    }

    public final B insert(int offset, int number) {
        return insert(offset, Integer.toString(number));
    }

    public final B insert(int offset, long number) {
        return insert(offset, Long.toString(number));
    }

    public final B insert(int offset, float number) {
        return insert(offset, Float.toString(number));
    }

    public final B insert(int offset, double number) {
        return insert(offset, Double.toString(number));
    }
}
