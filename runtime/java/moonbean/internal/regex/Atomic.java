package moonbean.internal.regex;

/** An independent group, which keeps the first way it matches. */
final class Atomic extends Node {
    private final Node body;

    Atomic(Node body) {
        measureAs(body, 1, 1);
        this.body = body.link(DONE);
    }

    @Override
    Node step(Run run) {
        return run.matches(body, run.position) ? next : null;
    }
}
