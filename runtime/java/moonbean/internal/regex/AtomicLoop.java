package moonbean.internal.regex;

/** Repeats a body that is never entered again once it has matched: a rigid one, or a possessive one. */
final class AtomicLoop extends Repetition {
    private final Node body;

    /** The group that each round fills, or null. */
    private final Capture capture;

    AtomicLoop(Node body, Capture capture, int min, int max, Greed greed) {
        super(body, min, max, greed);
        this.body = body.link(DONE);
        this.capture = capture;
    }

    @Override
    Node step(Run run) {
        int count = 0;
        for (; count < min; count++) {
            int start = run.position;
            if (!run.matches(body, start)) {
                return null;
            }
            record(run, start);
        }
        if (greed == Greed.LAZY) {
            run.push(this, run.position, count);
            return next;
        }
        for (; count < max; count++) {
            int start = run.position;
            if (!advances(run, start)) {
                run.position = start;
                break;
            }
            if (greed == Greed.GREEDY) {
                run.push(this, start, count);
            }
            record(run, start);
        }
        return leave(run, count);
    }

    @Override
    Node resume(Run run, int position, int count) {
        if (greed == Greed.GREEDY) {
            run.position = position;
            return leave(run, count);
        }
        if (count == max || !advances(run, position)) {
            return null;
        }
        record(run, position);
        run.push(this, run.position, count + 1);
        return next;
    }

    private boolean advances(Run run, int start) {
        return run.matches(body, start) && run.position != start;
    }

    private void record(Run run, int start) {
        if (capture != null) {
            capture.set(run, start, run.position);
        }
    }

    private Node leave(Run run, int count) {
        if (capture != null && count > min) {
            capture.pin(run);
        }
        return next;
    }
}
