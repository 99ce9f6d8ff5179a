package lua.love.physics;

import lua.love.Point;

/** Reads the results of the functions that may give none. */
final class Results {
    private Results() {
    }

    static Point point(double[] results) {
        return results.length == 0 ? null : new Point(results[0], results[1]);
    }

    static RayHit hit(double[] results) {
        return results.length == 0 ? null : new RayHit(results[0], results[1], results[2]);
    }
}
