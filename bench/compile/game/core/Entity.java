package core;

public abstract class Entity {
    protected Vec2 position;
    protected int health;

    protected Entity(Vec2 position, int health) {
        this.position = position;
        this.health = health;
    }

    public Vec2 position() {
        return position;
    }

    public int health() {
        return health;
    }

    public boolean isAlive() {
        return health > 0;
    }

    public void hurt(int damage) {
        health = Math.max(0, health - damage);
    }

    public abstract void act(World world);
}
