import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Villagers gather, craft and sell, and one of them opens a sorted inventory screen in each frame. */
public class Crafting {
    enum Category { MATERIAL, TOOL, FOOD }

    record Item(String name, Category category, int weight, int price) {}

    record Recipe(String product, int amount, Map<String, Integer> needs) {}

    record Slot(Item item, int count) {
        int worth() {
            return item.price() * count;
        }
    }

    static final Map<String, Item> ITEMS = new HashMap<>();
    static final List<String> WILD = List.of("wood", "stone", "ore", "wheat", "berry", "coal", "flax");
    static final List<Recipe> RECIPES = List.of(
            new Recipe("plank", 2, Map.of("wood", 3)),
            new Recipe("ingot", 1, Map.of("ore", 2, "coal", 1)),
            new Recipe("rope", 1, Map.of("flax", 4)),
            new Recipe("axe", 1, Map.of("plank", 2, "ingot", 1, "rope", 1)),
            new Recipe("hammer", 1, Map.of("plank", 1, "stone", 5)),
            new Recipe("pie", 2, Map.of("wheat", 3, "berry", 4, "coal", 1)));

    static void register(Category category, int weight, int price, String... names) {
        for (String name : names) ITEMS.put(name, new Item(name, category, weight, price + name.length()));
    }

    static class Inventory {
        private final Map<String, Integer> counts = new LinkedHashMap<>();

        void add(String name, int amount) {
            counts.merge(name, amount, Integer::sum);
        }

        void take(String name, int amount) {
            int left = counts.get(name) - amount;
            if (left == 0) counts.remove(name);
            else counts.put(name, left);
        }

        boolean craft(Recipe recipe) {
            for (Map.Entry<String, Integer> need : recipe.needs().entrySet()) {
                if (counts.getOrDefault(need.getKey(), 0) < need.getValue()) return false;
            }
            recipe.needs().forEach(this::take);
            add(recipe.product(), recipe.amount());
            return true;
        }

        Map<Category, Integer> weights() {
            Map<Category, Integer> weights = new EnumMap<>(Category.class);
            for (var entry : counts.entrySet()) {
                Item item = ITEMS.get(entry.getKey());
                weights.merge(item.category(), item.weight() * entry.getValue(), Integer::sum);
            }
            return weights;
        }

        List<Slot> slots() {
            List<Slot> slots = new ArrayList<>();
            counts.forEach((name, count) -> slots.add(new Slot(ITEMS.get(name), count)));
            slots.sort(Comparator.comparingInt(Slot::worth).reversed().thenComparing(slot -> slot.item().name()));
            return slots;
        }
    }

    public static void main(String[] args) {
        int frames = Integer.parseInt(args[0]);
        register(Category.MATERIAL, 3, 1, "wood", "stone", "ore", "coal", "flax", "plank", "ingot", "rope");
        register(Category.TOOL, 8, 30, "axe", "hammer");
        register(Category.FOOD, 1, 2, "wheat", "berry", "pie");
        List<Inventory> villagers = new ArrayList<>();
        for (int i = 0; i < 12; i++) villagers.add(new Inventory());
        int seed = 7, crafted = 0, gold = 0, shown = 0;
        for (int frame = 0; frame < frames; frame++) {
            for (Inventory inventory : villagers) {
                seed = (seed * 75 + 74) % 65537;
                inventory.add(WILD.get(seed % WILD.size()), 1 + seed % 3);
                for (Recipe recipe : RECIPES) {
                    if (inventory.craft(recipe)) crafted++;
                }
                int load = 0;
                for (int weight : inventory.weights().values()) load += weight;
                if (load > 150) {
                    Slot best = inventory.slots().get(0);
                    inventory.take(best.item().name(), best.count());
                    gold += best.worth();
                }
            }
            List<Slot> screen = villagers.get(frame % villagers.size()).slots();
            for (int row = 0; row < screen.size(); row++) shown += row * screen.get(row).count();
        }
        System.out.println(crafted + " " + gold + " " + shown);
    }
}
