package moonbean.internal.regex;

/** {@code (?<=X)} and {@code (?<!X)}, which try each start that the body's length allows, the nearest first. */
final class LookBehind extends Node {
    private final Node body;
    private final double nearest;
    private final double farthest;
    private final Register target;
    private final boolean wanted;

    /** The JVM counts in code points only when the pattern itself holds a supplementary character. */
    private final boolean byCodePoint;

    LookBehind(Node body, boolean wanted, Register target, boolean byCodePoint) {
        this.wanted = wanted;
        this.target = target;
        this.byCodePoint = byCodePoint;
        nearest = body.shortest;
        farthest = body.longest;
        this.body = body.link(new Node() {
            @Override
            Node step(Run run) {
                if (run.position != target.get(run)) {
                    return null;
                }
                // Reaching the target is no match of its own, so it must leave the end of the last one as it is.
                run.position = run.last;
                return DONE;
            }
        });
    }

    @Override
    Node step(Run run) {
        int at = run.position;
        int from = run.from;
        run.from = run.sightStart();
        target.set(run, at);
        boolean found = false;
        int start = at;
        for (int distance = 0; !found && distance <= farthest && start >= run.from; distance++) {
            found = distance >= nearest && run.matches(body, start);
            start -= byCodePoint && run.splitsPair(start - 1) ? 2 : 1;
        }
        run.from = from;
        run.position = at;
        return found == wanted ? next : null;
    }
}
