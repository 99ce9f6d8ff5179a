package slimes;

/** The stages of a slime's life. */
enum Size {
    SMALL(0.5, 4),
    MEDIUM(0.9, 8),
    LARGE(1.4, 16);

    final double width;
    final int health;

    Size(double width, int health) {
        this.width = width;
        this.health = health;
    }

    Size larger() {
        return this == SMALL ? MEDIUM : LARGE;
    }

    Size smaller() {
        return this == LARGE ? MEDIUM : SMALL;
    }
}
