import java.lang.reflect.*;
import java.util.*;

/** Fields, methods and constructors through reflection. The JVM lists members in no fixed order, so they are sorted. */
public class ReflectedMembers {
    interface Action {
        Object run() throws Exception;
    }

    static void show(Action action) {
        try {
            System.out.println(action.run());
        } catch (NullPointerException thrown) {
            System.out.println("NullPointerException");
        } catch (InvocationTargetException thrown) {
            System.out.println(thrown + " from " + thrown.getTargetException());
        } catch (Exception thrown) {
            System.out.println(thrown);
        }
    }

    static void list(Member[] members) {
        Arrays.stream(members).filter(one -> !one.isSynthetic() && one.getDeclaringClass() != Object.class)
                .map(Object::toString).sorted().forEach(System.out::println);
    }

    static Field opened(String name) throws NoSuchFieldException {
        Field field = Hero.class.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }

    static void fields() throws Exception {
        list(Hero.class.getDeclaredFields());
        list(Hero.class.getFields());
        Hero hero = new Hero("Ann");
        show(() -> Hero.class.getDeclaredField("name").get(hero));
        show(() -> Hero.class.getDeclaredField("name").canAccess(hero));
        show(() -> Hero.class.getField("name"));
        show(() -> Hero.class.getDeclaredField("health"));
        show(() -> Hero.class.getField("health").getDouble(hero));
        show(() -> Hero.class.getField("health").getShort(hero));
        show(() -> Hero.class.getField("health").get("text"));
        show(() -> Hero.class.getField("health").get(null));
        show(() -> Hero.class.getField("LIMIT").get(null));
        Object[] values = {'a', (byte) 2, 3L, 4.5f, null, "text", true};
        for (Object value : values) {
            show(() -> {
                opened("seed").set(hero, value);
                return opened("seed").get(hero);
            });
        }
        show(() -> {
            opened("seed").setDouble(hero, 1);
            return null;
        });
        show(() -> {
            opened("KIND").set(null, "other");
            return null;
        });
        show(() -> {
            Field x = Point.class.getDeclaredField("x");
            x.setAccessible(true);
            x.setInt(new Point(1, 2), 3);
            return null;
        });
        System.out.println(opened("name").equals(opened("name")) + " " + (opened("name") == opened("name")));
    }

    /** The optimiser would otherwise fold the final and the unset field, specialise the map, and split the long. */
    static void optimisedFields() throws Exception {
        Field id = opened("id");
        Hero hero = new Hero(7);
        id.setInt(hero, 8);
        opened("neverSet").set(hero, "set");
        opened("seed").setLong(hero, Long.MIN_VALUE + 5);
        hero.stock.put("gem", 1);
        System.out.println(hero.id + " " + hero.neverSet + " " + hero.next() + " " + opened("seed").get(hero));
        System.out.println(opened("neverRead").get(hero) + " " + opened("stock").get(hero));
        opened("stock").set(hero, new TreeMap<>(Map.of("gem", "many")));
        show(() -> {
            try {
                return hero.stock.get("gem") + 1;
            } catch (ClassCastException polluted) {
                return "ClassCastException";
            }
        });
    }

    static void methods() {
        list(Hero.class.getDeclaredMethods());
        list(Hero.class.getMethods());
        Hero hero = new Hero("Bo");
        show(() -> Hero.class.getMethod("hit", int.class, double.class).invoke(hero, 'a', 2));
        show(() -> Hero.class.getMethod("hit", int.class, double.class).invoke(hero, 1L, 2));
        show(() -> Hero.class.getMethod("hit", int.class, double.class).invoke(hero, 1));
        show(() -> Hero.class.getMethod("hit", int.class, double.class).invoke("text", 1, 2));
        show(() -> Hero.class.getMethod("hit", int.class, double.class).invoke(null, 1, 2));
        show(() -> Hero.class.getMethod("hit", long.class, String[].class));
        show(() -> Hero.class.getMethod("join", String[].class).invoke(null, (Object) new String[] {"a", "b"}));
        show(() -> Creature.class.getMethod("title").invoke(hero));
        show(() -> Hero.class.getMethod("greet").invoke(hero));
        show(() -> Hero.class.getDeclaredMethod("fail").invoke(hero));
        show(() -> Hero.class.getDeclaredMethod("secret").invoke(hero));
        show(() -> Hero.class.getMethod("toString").getDeclaringClass());
        show(() -> String.class.getMethod("repeat", int.class).invoke("ab", 2));
        show(() -> Math.class.getMethod("max", long.class, long.class).invoke(null, 1, 2));
        show(() -> Suit.class.getMethod("valueOf", String.class).invoke(null, "CUPS"));
        show(() -> Arrays.toString(Hero.class.getMethod("join", String[].class).getParameters()));
    }

    class Inner {
        Inner(int size) {
        }
    }

    @SuppressWarnings("deprecation")
    static void constructors() {
        list(Hero.class.getDeclaredConstructors());
        list(Hero.class.getConstructors());
        list(Suit.class.getDeclaredConstructors());
        list(Inner.class.getDeclaredConstructors());
        show(() -> Hero.class.getConstructor(String.class).newInstance("Cy").title());
        show(() -> Hero.class.getDeclaredConstructor().newInstance());
        show(() -> Hero.class.getConstructor());
        show(() -> Creature.class.getDeclaredConstructor().newInstance());
        show(() -> Point.class.newInstance());
        show(() -> Inner.class.getDeclaredConstructors()[0].newInstance(new ReflectedMembers(), 1).getClass());
        show(() -> ArrayList.class.getConstructor().newInstance());
        show(() -> Arrays.toString(Point.class.getDeclaredConstructors()[0].getParameters()));
        for (RecordComponent component : Point.class.getRecordComponents()) {
            show(() -> component + " " + component.getAccessor().invoke(new Point(3, 4)));
        }
    }

    static void names() {
        show(() -> Class.forName("Plugin", false, ReflectedMembers.class.getClassLoader()));
        show(() -> Class.forName("Plugin").getDeclaredConstructor().newInstance());
        show(() -> Class.forName("ReflectedMembers$Inner").getEnclosingClass());
        show(() -> Class.forName("[[LPoint;").getTypeName() + " " + Class.forName("[J").getTypeName());
        show(() -> Class.forName("java.util.BitSet"));
        show(() -> Class.forName("no.Such"));
        show(() -> Class.forName(new Point(0, 0).getClass().getName()).isRecord());
        show(() -> String.class.getClassLoader() + " " + String.class.getPackage());
    }

    public static void main(String[] args) throws Exception {
        fields();
        optimisedFields();
        methods();
        constructors();
        names();
    }
}

interface Greeter {
    int LIMIT = 3;

    String title();

    default String greet() {
        return "I am " + title();
    }

    static void hidden() {
    }
}

abstract class Creature {
    public int health = 10;

    public String title() {
        return "a creature";
    }
}

class Hero extends Creature implements Greeter {
    static final String KIND = "hero";
    private String name;
    final int id;
    private long seed;
    String neverSet;
    private transient volatile float neverRead = 0.5f;
    Map<String, Integer> stock = new HashMap<>();

    private Hero() {
        this(0);
    }

    Hero(int id) {
        this.id = id;
    }

    public Hero(String name) throws IllegalStateException {
        this();
        this.name = name;
    }

    long next() {
        return seed ^= seed << 13;
    }

    public double hit(int damage, double factor) {
        return damage * factor;
    }

    public static String join(String... parts) {
        return String.join("+", parts);
    }

    @Override
    public String title() {
        return name;
    }

    protected void fail() throws Exception {
        throw new Exception("failed");
    }

    private synchronized void secret() {
    }
}

record Point(int x, int y) {}

enum Suit { CUPS }

class Plugin {
    static {
        System.out.println("Plugin is initialised");
    }

    @Override
    public String toString() {
        return "a plugin";
    }
}
