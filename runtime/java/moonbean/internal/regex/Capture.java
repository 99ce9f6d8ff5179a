package moonbean.internal.regex;

/** A capturing group. As a step, it is the closing parenthesis. */
final class Capture extends Node {
    final Node body;
    private final Register start;
    private final int slot;
    private final Pin pin = new Pin();

    Capture(int number, Register start, Node body) {
        this.body = body;
        this.start = start;
        slot = 2 * number;
        measureAs(body, 1, 1);
    }

    @Override
    Node link(Node successor) {
        next = successor;
        return start.link(body.link(this));
    }

    @Override
    Node step(Run run) {
        set(run, start.get(run), run.position);
        return next;
    }

    void set(Run run, int from, int to) {
        run.push(this, run.groups[slot], run.groups[slot + 1]);
        store(run, from, to);
    }

    @Override
    Node resume(Run run, int oldFrom, int oldTo) {
        store(run, oldFrom, oldTo);
        return null;
    }

    private void store(Run run, int from, int to) {
        run.groups[slot] = from;
        run.groups[slot + 1] = to;
    }

    /**
     * Makes the group's present value its final one if the match succeeds from here. On the JVM a greedily repeated
     * rigid group keeps what the first round of an enclosing loop gave it: {@code (?:(\w)+,)*} captures b in "ab,cd,".
     */
    void pin(Run run) {
        run.pinned = true;
        run.push(pin, run.groups[slot], run.groups[slot + 1]);
    }

    final class Pin extends Node {
        void apply(Run run, int from, int to) {
            store(run, from, to);
        }
    }
}
