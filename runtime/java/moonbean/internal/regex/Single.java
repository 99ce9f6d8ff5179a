package moonbean.internal.regex;

import moonbean.internal.Plain;

/** One character out of a set. */
final class Single extends Node {
    final CharSet set;

    Single(CharSet set) {
        this.set = set;
        shortest = 1;
        longest = 1;
    }

    @Override
    Node step(Run run) {
        int at = run.position;
        if (at >= run.to) {
            run.hitEnd = true;
            return null;
        }
        int c = run.text[at];
        if (c >= 0xD800 && set.wide) {
            c = run.codePointAt(at);
            if (c > 0xFFFF) {
                at++;
                if (at >= run.to) {
                    run.hitEnd = true;
                    return null;
                }
            }
        }
        run.position = Plain.plus(at, 1);
        return set.has(c) ? next : null;
    }

    @Override
    CharSet opener() {
        return set;
    }
}
