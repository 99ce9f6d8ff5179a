package platformer.rules;

/** Forgives a jump that is pressed a moment before landing, or a moment after running off an edge. */
class JumpTimer {
    static final double GRACE_SECONDS = 0.1;

    private double sincePress = Double.POSITIVE_INFINITY;
    private double sinceGround = Double.POSITIVE_INFINITY;

    void press() {
        sincePress = 0;
    }

    /** Being thrown upwards leaves no grace, or a late press would make a second jump in the air. */
    void leaveGround() {
        sinceGround = Double.POSITIVE_INFINITY;
    }

    /** Returns whether to jump now. */
    boolean update(double dt, boolean isOnGround) {
        sinceGround = isOnGround ? 0 : sinceGround + dt;
        boolean jumps = sincePress <= GRACE_SECONDS && sinceGround <= GRACE_SECONDS;
        sincePress += dt;
        if (jumps) {
            sincePress = Double.POSITIVE_INFINITY;
            leaveGround();
        }
        return jumps;
    }
}
