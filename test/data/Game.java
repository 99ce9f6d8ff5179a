import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.*;

/** A save with a field of each kind. The files in saves/ were written from it, and must open in every later release. */
class Game {
    enum Rarity {
        COMMON,
        RARE {
            @Override
            public String toString() {
                return "rare!";
            }
        }
    }

    record Item(String name, int count, Rarity rarity) {}

    record Cell(int x, int y) {}

    record Pair<A, B>(A first, List<B> rest) {}

    sealed interface Quest {
        record Fetch(Item item) implements Quest {}

        record Both(Quest first, Quest second) implements Quest {}
    }

    abstract static class Monster {
        int health = 10;
    }

    static class Goblin extends Monster {
        private final String weapon;

        Goblin(String weapon) {
            this.weapon = weapon;
        }
    }

    static class Chief extends Goblin {
        Chief() {
            super("axe");
        }
    }

    record Numbers(byte b, short s, char c, int i, long small, long large, float f, double d, double[] special) {}

    String player = "Ann";
    String title = "none";
    boolean isHard;
    Numbers numbers;
    List<Item> bag = new ArrayList<>();
    int[][] tiles;
    Boolean[] flags;
    Set<String> seen;
    EnumSet<Rarity> found;
    Map<String, Integer> stock;
    Map<Integer, String> slots;
    EnumMap<Rarity, Long> prices;
    Map<Cell, Item> ground;
    Pair<Cell, Item> chest;
    Quest quest;
    List<Monster> monsters;
    UUID id;
    BigInteger gold;
    BigDecimal rate;
    transient String cache = "fresh";

    static Game sample() {
        Game game = new Game();
        Item gem = new Item("gem", 3, Rarity.RARE);
        game.player = "Zoë \"名\" 😀\\\n\u0001\uD800";
        game.title = null;
        game.isHard = true;
        double[] special = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -0.0, Double.MIN_VALUE};
        game.numbers = new Numbers((byte) -128, (short) 300, 'é', Integer.MIN_VALUE, 1L << 40, Long.MAX_VALUE, 0.1f,
                1e21,
                special);
        game.bag.addAll(Arrays.asList(gem, null));
        game.tiles = new int[][] {{1, 2}, {}};
        game.flags = new Boolean[] {true, null, false};
        game.seen = new LinkedHashSet<>(List.of("cave", "bay"));
        game.found = EnumSet.allOf(Rarity.class);
        game.stock = new TreeMap<>(Map.of("arrow", 20, "bolt", 0));
        game.slots = new TreeMap<>(Map.of(-1, "hat", 7, "ring"));
        game.prices = new EnumMap<>(Map.of(Rarity.RARE, 9007199254740993L));
        game.ground = Map.of(new Cell(1, 2), gem);
        game.chest = new Pair<>(new Cell(0, 0), List.of(gem));
        game.quest = new Quest.Both(new Quest.Fetch(gem), null);
        game.monsters = List.of(new Goblin("club"), new Chief());
        game.id = new UUID(1, 2);
        game.gold = BigInteger.TEN.pow(30);
        game.rate = new BigDecimal("1.50");
        game.cache = "stale";
        return game;
    }

    /** All that is saved, by means that share nothing with the code under test. */
    @Override
    public String toString() {
        Numbers n = numbers;
        List<Object> parts = Arrays.asList(Arrays.toString(player.chars().toArray()), title, isHard, n.b(), n.s(),
                (int) n.c(), n.i(), n.small(), n.large(), n.f(), n.d(), Arrays.toString(n.special()), bag,
                Arrays.deepToString(tiles), Arrays.toString(flags), seen, found, stock, slots, prices, ground, chest,
                        quest,
                monsters.stream().map(one -> one.getClass().getSimpleName() + one.health
                        + ((Goblin) one).weapon).toList(),
                id, gold, rate);
        return parts.toString();
    }
}
