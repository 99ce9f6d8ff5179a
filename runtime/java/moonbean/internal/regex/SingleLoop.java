package moonbean.internal.regex;

import moonbean.internal.Plain;

/** Repeats one character, with one entry on the stack however long the stretch is. */
final class SingleLoop extends Repetition {
    private final CharSet set;

    /** See {@link Run#last}. */
    private final boolean marksLast;

    SingleLoop(Single body, int min, int max, Greed greed) {
        super(body, min, max, greed);
        set = body.set;
        marksLast = greed != Greed.GREEDY || max != UNLIMITED;
    }

    @Override
    Node step(Run run) {
        if (min > 0 && advance(run, min) < min) {
            return null;
        }
        int floor = run.position;
        if (greed == Greed.LAZY) {
            run.push(this, floor, min);
        } else if (advance(run, max - min) > 0 && greed == Greed.GREEDY) {
            run.push(this, run.position, floor);
        }
        return next;
    }

    /** Takes up to so many characters, and returns how many there were. */
    private int advance(Run run, int limit) {
        char[] text = run.text;
        int at = run.position;
        int end = run.to;
        int count = 0;
        while (count < limit) {
            if (at >= end) {
                run.hitEnd = true;
                break;
            }
            int c = text[at];
            int after = Plain.plus(at, 1);
            if (c >= 0xD800 && set.wide) {
                c = run.codePointAt(at);
                if (c > 0xFFFF && ++after > end) {
                    run.hitEnd = true;
                    if (marksLast) {
                        break;
                    }
                    // Where the region cuts a pair, a greedy loop with no limit sees the first half alone.
                    c = text[at];
                    after = end;
                }
            }
            if (!set.has(c)) {
                break;
            }
            at = after;
            count = Plain.plus(count, 1);
        }
        run.position = at;
        if (count > 0 && marksLast) {
            run.last = at;
        }
        return count;
    }

    @Override
    Node resume(Run run, int position, int countOrFloor) {
        return greed == Greed.LAZY ? takeMore(run, position, countOrFloor) : giveBack(run, position, countOrFloor);
    }

    private Node takeMore(Run run, int position, int count) {
        run.position = position;
        if (count == max || advance(run, 1) == 0) {
            return null;
        }
        run.push(this, run.position, count + 1);
        return next;
    }

    private Node giveBack(Run run, int position, int floor) {
        int at = Plain.minus(position, 1);
        if (at > floor) {
            if (run.text[at] >= 0xDC00 && run.splitsPair(at)) {
                at--;
            }
            if (at > floor) {
                run.push(this, at, floor);
            }
        }
        run.position = at;
        return next;
    }

    @Override
    CharSet opener() {
        return min > 0 ? set : null;
    }
}
