package moonbean.internal.regex;

/** A node under a quantifier. */
abstract class Repetition extends Node {
    final int min;
    final int max;
    final Greed greed;

    Repetition(Node body, int min, int max, Greed greed) {
        this.min = min;
        this.max = max;
        this.greed = greed;
        measureAs(body, min, max);
    }
}
