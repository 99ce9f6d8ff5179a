import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Entities with components by class, an event bus, enum-keyed statistics and removal each frame. */
public class Components {
    interface Component {}

    static class Position implements Component {
        double x, y;
    }

    static class Velocity implements Component {
        double x, y;
    }

    static class Health implements Component {
        int points = 40;
    }

    enum Stat { MOVED, HURT, DIED }

    static class Entity {
        final Map<Class<?>, Component> parts = new HashMap<>();
        boolean dead;

        Entity with(Component c) {
            parts.put(c.getClass(), c);
            return this;
        }

        <T extends Component> T get(Class<T> type) {
            return type.cast(parts.get(type));
        }

        <T extends Component> Optional<T> find(Class<T> type) {
            return Optional.ofNullable(get(type));
        }
    }

    sealed interface Event {}
    record Hurt(Entity who, int amount) implements Event {}
    record Died(Entity who) implements Event {}

    static final List<Consumer<Event>> listeners = new ArrayList<>();
    static final Map<Stat, Integer> stats = new EnumMap<>(Stat.class);

    static void emit(Event event) {
        for (Consumer<Event> listener : listeners) listener.accept(event);
    }

    static Entity spawn(int n) {
        Velocity v = new Velocity();
        v.x = 1 + n % 7;
        v.y = n % 5 - 2;
        Entity e = new Entity().with(new Position()).with(v);
        return n % 3 == 0 ? e : e.with(new Health());
    }

    public static void main(String[] args) {
        int frames = Integer.parseInt(args[0]);
        listeners.add(event -> {
            switch (event) {
                case Hurt(Entity who, int amount) -> who.find(Health.class).ifPresent(h -> {
                    h.points -= amount;
                    if (h.points <= 0) emit(new Died(who));
                });
                case Died(Entity who) -> who.dead = true;
            }
        });
        listeners.add(event -> stats.merge(event instanceof Hurt ? Stat.HURT : Stat.DIED, 1, Integer::sum));
        List<Entity> world = new ArrayList<>();
        int spawned = 0;
        for (int frame = 0; frame < frames; frame++) {
            while (world.size() < 500) world.add(spawn(spawned++));
            for (Entity e : world) {
                Position p = e.get(Position.class);
                Velocity v = e.get(Velocity.class);
                p.x += v.x;
                p.y += v.y;
                stats.merge(Stat.MOVED, 1, Integer::sum);
                if (p.x > 400) emit(new Died(e));
                else if (p.x > 100) emit(new Hurt(e, 1 + frame % 3));
            }
            world.removeIf(e -> e.dead);
        }
        System.out.println(spawned + " " + stats.get(Stat.MOVED) + " " + stats.get(Stat.HURT) + " "
                + stats.get(Stat.DIED));
    }
}
