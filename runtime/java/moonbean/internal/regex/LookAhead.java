package moonbean.internal.regex;

/** {@code (?=X)} and {@code (?!X)}. */
final class LookAhead extends Node {
    private final Node body;
    private final boolean wanted;

    LookAhead(Node body, boolean wanted) {
        this.body = body.link(DONE);
        this.wanted = wanted;
    }

    @Override
    Node step(Run run) {
        int at = run.position;
        int to = run.to;
        run.to = run.sightEnd();
        if (!wanted && at >= run.to) {
            run.requireEnd = true;
        }
        boolean found = run.matches(body, at);
        run.to = to;
        run.position = at;
        return found == wanted ? next : null;
    }
}
