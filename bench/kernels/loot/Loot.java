import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collections: drops are indexed by cell, and a flood fill gathers them into an inventory. */
public class Loot {
    static final int CELLS = 1024;
    static final int[] NEIGHBOURS = {1, 32, CELLS - 1, CELLS - 32};

    record Drop(String item, int amount) {}

    static int gather(Map<Integer, List<Drop>> cells, int start, Map<String, Integer> inventory) {
        Set<Integer> seen = new HashSet<>();
        Deque<Integer> queue = new ArrayDeque<>();
        seen.add(start);
        queue.add(start);
        int visited = 0;
        while (!queue.isEmpty()) {
            int cell = queue.poll();
            List<Drop> drops = cells.remove(cell);
            visited++;
            if (drops == null) {
                continue;
            }
            for (Drop drop : drops) {
                inventory.put(drop.item(), inventory.getOrDefault(drop.item(), 0) + drop.amount());
            }
            for (int offset : NEIGHBOURS) {
                int next = (cell + offset) % CELLS;
                if (seen.add(next)) {
                    queue.add(next);
                }
            }
        }
        return visited;
    }

    static int run(int waves) {
        List<String> items = new ArrayList<>();
        for (int i = 0; i < 50; i++) {
            items.add("item" + i);
        }
        int seed = 1;
        int total = 0;
        for (int wave = 0; wave < waves; wave++) {
            Map<Integer, List<Drop>> cells = new HashMap<>();
            for (int i = 0; i < 2000; i++) {
                seed = (seed * 75 + 74) % 65537;
                cells.computeIfAbsent(seed % CELLS, cell -> new ArrayList<>()).add(new Drop(items.get(seed % 50), 1 + i % 5));
            }
            Map<String, Integer> inventory = new HashMap<>();
            total += gather(cells, seed % CELLS, inventory);
            for (Map.Entry<String, Integer> entry : inventory.entrySet()) {
                total += entry.getKey().length() * entry.getValue();
            }
        }
        return total;
    }

    public static void main(String[] args) {
        System.out.println(run(Integer.parseInt(args[0])));
    }
}
