package moonbean.internal.regex;

import java.util.Arrays;
import moonbean.internal.Plain;
import moonbean.internal.Raw;

/**
 * A program at work on a text. Choices and undo records go on a stack of its own, so the depth of calls depends on
 * the nesting of the pattern and never on the length of the text.
 */
public final class Run {
    /** Code that makes a matcher for each token of one text must not pay for the whole text each time. */
    private static String lastString;
    private static char[] lastText;

    private final Program program;
    private String string;
    char[] text;
    int position;
    final int[] registers;
    boolean whole;
    boolean pinned;
    private Object deadEnds;

    /** Three entries a frame, from 1: a node and two numbers for its {@code resume}. */
    private final Object stack = Raw.newTable();
    private int top;

    /** The start and end of each group, or -1. */
    public final int[] groups;
    public int from;
    public int to;

    /** Where {@code \G} matches, or -1 for wherever the next attempt starts. */
    public int previousEnd;

    /** Where the last match ended. On the JVM so does a part of a failed one, and the next search starts there. */
    public int last;
    public boolean transparent;
    public boolean anchoring = true;
    public boolean hitEnd;
    public boolean requireEnd;

    public Run(Program program) {
        this.program = program;
        groups = new int[2 * program.groupCount + 2];
        registers = new int[program.registerCount];
        clearGroups();
    }

    /** A run of another program, over the same region. */
    public Run continueWith(Program other) {
        Run run = new Run(other);
        run.from = from;
        run.to = to;
        run.previousEnd = previousEnd;
        run.last = last;
        run.transparent = transparent;
        run.anchoring = anchoring;
        run.hitEnd = hitEnd;
        run.requireEnd = requireEnd;
        return run;
    }

    public void clearGroups() {
        Arrays.fill(groups, -1);
    }

    private void begin(String input, int start, boolean wholeRegion) {
        if (!input.equals(string)) {
            if (!input.equals(lastString)) {
                lastText = input.toCharArray();
                lastString = input;
            }
            string = input;
            text = lastText;
        }
        if (previousEnd < 0) {
            previousEnd = start;
        }
        whole = wholeRegion;
        hitEnd = false;
        requireEnd = false;
        pinned = false;
        deadEnds = null;
        clearGroups();
    }

    /** Matches at the start of the region. */
    public boolean match(String input, boolean wholeRegion) {
        begin(input, from, wholeRegion);
        return attempt(from);
    }

    /** Finds the first match that starts at an index or later. */
    public boolean search(String input, int start) {
        begin(input, start, false);
        if (program.anchored) {
            return attempt(start);
        }
        CharSet opener = program.opener;
        double lastStart = to - program.shortest;
        for (int at = start; at <= lastStart; at = Plain.plus(at, 1)) {
            if (opener != null && text[at] < 0xD800 && !opener.has(text[at])) {
                continue;
            }
            if (!(program.wide && at > start && splitsPair(at)) && attempt(at)) {
                return true;
            }
        }
        hitEnd = true;
        return false;
    }

    private boolean attempt(int start) {
        if (!matches(program.entry, start)) {
            return false;
        }
        groups[0] = start;
        groups[1] = position;
        return true;
    }

    /** Walks from a node to {@link Node#DONE}. Success forgets the choices made on the way, and keeps the captures. */
    boolean matches(Node entry, int start) {
        Node done = Node.DONE;
        int base = top;
        position = start;
        Node node = entry;
        while (node != done) {
            node = node.step(this);
            while (node == null) {
                int frame = top;
                if (frame == base) {
                    return false;
                }
                top = Plain.minus(frame, 3);
                Node owner = Raw.get(stack, Plain.minus(frame, 2));
                node = owner.resume(this, Raw.getInt(stack, Plain.minus(frame, 1)), Raw.getInt(stack, frame));
            }
        }
        if (pinned) {
            applyPins(base);
        }
        top = base;
        last = position;
        return true;
    }

    private void applyPins(int base) {
        for (int frame = top; frame > base; frame -= 3) {
            if (Raw.<Node>get(stack, frame - 2) instanceof Capture.Pin pin) {
                pin.apply(this, Raw.getInt(stack, frame - 1), Raw.getInt(stack, frame));
            }
        }
    }

    void push(Node owner, int first, int second) {
        int frame = Plain.plus(top, 3);
        Raw.set(stack, Plain.minus(frame, 2), owner);
        Raw.setInt(stack, Plain.minus(frame, 1), first);
        Raw.setInt(stack, frame, second);
        top = frame;
    }

    /** A table with an entry for each position at which a round of the loop has failed. */
    Object deadEnds(Loop loop) {
        if (deadEnds == null) {
            deadEnds = Raw.newTable();
        }
        Object positions = Raw.get(deadEnds, loop);
        if (positions == null) {
            positions = Raw.newTable();
            Raw.set(deadEnds, loop, positions);
        }
        return positions;
    }

    boolean splitsPair(int at) {
        return at > 0 && at < text.length
                && Character.isLowSurrogate(text[at]) && Character.isHighSurrogate(text[at - 1]);
    }

    int codePointAt(int at) {
        char c = text[at];
        return c >= 0xD800 && splitsPair(at + 1) ? Character.toCodePoint(c, text[at + 1]) : c;
    }

    int anchorStart() {
        return anchoring ? from : 0;
    }

    int anchorEnd() {
        return anchoring ? to : text.length;
    }

    int sightStart() {
        return transparent ? 0 : from;
    }

    int sightEnd() {
        return transparent ? text.length : to;
    }
}
