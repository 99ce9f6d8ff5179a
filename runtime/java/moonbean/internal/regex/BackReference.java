package moonbean.internal.regex;

/** The text that a group captured, again. */
final class BackReference extends Node {
    private final int slot;
    private final int flags;

    BackReference(int number, int flags) {
        slot = 2 * number;
        this.flags = flags;
        measurable = false;
    }

    @Override
    Node step(Run run) {
        if (slot >= run.groups.length || run.groups[slot] < 0) {
            return null;
        }
        int start = run.groups[slot];
        int length = run.groups[slot + 1] - start;
        int at = run.position;
        if (at + length > run.to) {
            run.hitEnd = true;
            return null;
        }
        for (int i = 0; i < length; i++) {
            if (run.text[start + i] != run.text[at + i] && !sameLetter(run, start + i, at + i)) {
                return null;
            }
        }
        run.position = at + length;
        return next;
    }

    private boolean sameLetter(Run run, int first, int second) {
        int back = run.splitsPair(first) && run.splitsPair(second) ? 1 : 0;
        return CharSet.fold(run.codePointAt(first - back), flags)
                == CharSet.fold(run.codePointAt(second - back), flags);
    }
}
