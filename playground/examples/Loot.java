import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

public class Loot {
    record Item(String name, String kind, int gold) {}

    public static void main(String[] args) {
        List<Item> chest = List.of(
                new Item("sword", "weapons", 120),
                new Item("elixir", "potions", 35),
                new Item("bow", "weapons", 80),
                new Item("antidote", "potions", 10));

        Map<String, Integer> worth = chest.stream()
                .collect(Collectors.groupingBy(
                        Item::kind, TreeMap::new, Collectors.summingInt(Item::gold)));
        worth.forEach((kind, gold) -> System.out.println(kind + ": " + gold + " gold"));
    }
}
