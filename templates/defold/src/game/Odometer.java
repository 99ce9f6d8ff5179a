package game;

/** Adds up the way that has been walked. It does not call the engine, so it can be tested. */
class Odometer {
    private static final double PIXELS_PER_METRE = 32;

    private double pixels;

    void add(double step) {
        pixels += step;
    }

    String reading() {
        return (int) (pixels / PIXELS_PER_METRE) + " m";
    }
}
