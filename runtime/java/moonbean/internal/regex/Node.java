package moonbean.internal.regex;

/** A part of a pattern. The parser builds a tree of these, and {@link #link} threads it into a graph to walk. */
abstract class Node {
    static final int UNLIMITED = Integer.MAX_VALUE;

    /** Ends a match, or the part of one that a node runs by itself. */
    static final Node DONE = new Sequence(new Node[0]);

    Node next;

    /** How many characters the node can match, which a look-behind must know. */
    double shortest;
    double longest;
    boolean measurable = true;

    /** Whether there is only one way to match, so that nothing inside is worth retrying. */
    boolean rigid = true;

    /** Makes a node the successor of this one, and returns where to enter. */
    Node link(Node successor) {
        next = successor;
        return this;
    }

    /** Matches at the run's position and moves it on. Returns where to continue, or null to backtrack. */
    Node step(Run run) {
        return next;
    }

    /** Takes up what this node pushed: another way to continue, or null after undoing a change. */
    Node resume(Run run, int first, int second) {
        return null;
    }

    /** A set that holds the first character of every match from here, or null if none is known. */
    CharSet opener() {
        return null;
    }

    final void measureAs(Node body, int min, int max) {
        shortest = body.shortest * min;
        longest = body.longest * max;
        measurable = body.measurable;
        rigid = body.rigid && min == max;
    }
}
