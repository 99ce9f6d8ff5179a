package moonbean.internal.regex;

/** {@code \R}: any line break, where CR LF may also count as a lone CR. */
final class LineBreak extends Node {
    LineBreak() {
        shortest = 1;
        longest = 2;
    }

    @Override
    Node step(Run run) {
        int at = run.position;
        if (at >= run.to) {
            run.hitEnd = true;
            return null;
        }
        char c = run.text[at];
        run.position = at + 1;
        if (c == '\r' && at + 1 == run.to) {
            run.hitEnd = true;
        } else if (c == '\r' && run.text[at + 1] == '\n') {
            run.push(this, at + 1, 0);
            run.position = at + 2;
        }
        return Properties.isVerticalSpace(c) ? next : null;
    }

    @Override
    Node resume(Run run, int position, int unused) {
        run.position = position;
        return next;
    }
}
