package core;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

public final class World {
    public final Random random = new Random(7);
    public final List<Entity> entities = new ArrayList<>();
    private final List<Consumer<String>> listeners = new ArrayList<>();
    private int frame;

    public int frame() {
        return frame;
    }

    public Vec2 anywhere() {
        return new Vec2(random.nextInt(100), random.nextInt(100));
    }

    public void listen(Consumer<String> listener) {
        listeners.add(listener);
    }

    public void announce(String event) {
        listeners.forEach(listener -> listener.accept(event));
    }

    public void step() {
        frame++;
        for (Entity entity : entities) {
            entity.act(this);
        }
        entities.removeIf(entity -> !entity.isAlive());
    }
}
