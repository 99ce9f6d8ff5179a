public abstract class Actor implements AutoCloseable {
    protected int health = 10;
    int shield;

    Actor() {
        health++;
    }

    int health() {
        return health + shield;
    }

    void act() {
        health--;
    }

    public void close() {
        health = 0;
    }
}
