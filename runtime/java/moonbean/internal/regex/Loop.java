package moonbean.internal.regex;

import moonbean.internal.Raw;

/** Repeats a body that can match in several ways. The body's end leads back to this node. */
final class Loop extends Repetition {
    private final Register rounds;
    private final Register roundStart;
    private Node body;

    /** Whether a round that failed at a position always fails there, which saves {@code (a+)+b} from 2^n steps. */
    boolean remembers;

    Loop(Node body, int min, int max, Greed greed, Register rounds, Register roundStart) {
        super(body, min, max, greed);
        this.body = body;
        this.rounds = rounds;
        this.roundStart = roundStart;
        measurable = false;
        rigid = false;
    }

    @Override
    Node link(Node successor) {
        next = successor;
        body = body.link(this);
        return new Node() {
            @Override
            Node step(Run run) {
                return choose(run, 0);
            }
        };
    }

    @Override
    Node step(Run run) {
        return run.position > roundStart.get(run) ? choose(run, rounds.get(run)) : next;
    }

    private Node choose(Run run, int count) {
        if (count < min) {
            return startRound(run, count);
        }
        if (count == max || remembers && count > 0 && Raw.get(run.deadEnds(this), run.position) != null) {
            return next;
        }
        run.push(this, run.position, count);
        return greed == Greed.LAZY ? next : startRound(run, count);
    }

    private Node startRound(Run run, int count) {
        rounds.set(run, count + 1);
        roundStart.set(run, run.position);
        return body;
    }

    @Override
    Node resume(Run run, int position, int count) {
        run.position = position;
        if (greed == Greed.LAZY) {
            return startRound(run, count);
        }
        if (remembers && count > 0) {
            Raw.set(run.deadEnds(this), position, this);
        }
        return next;
    }
}
