import java.util.*;
import lua.Plain;

/** A list or a map that Java stores in a field of a Lua table stays the collection that it was. JDK 25 wrote stored.txt. */
public class Stored {
    enum Kind { WALL, FLOOR, DOOR }

    @Plain
    static class Bag {
        List<Integer> counts;
        Map<String, Integer> prices;
        Map<Kind, List<String>> groups = new EnumMap<>(Kind.class);
        Map<Long, Boolean> seen = new TreeMap<>(Comparator.reverseOrder());
    }

    @Plain
    record Recipe(List<String> steps, Map<String, Integer> needs) {}

    static void changeList(List<Integer> list, Random random) {
        Integer value = random.nextInt(8) == 0 ? null : (Integer) random.nextInt(20);
        int index = random.nextInt(list.size() + 1);
        switch (random.nextInt(9)) {
            case 0, 1 -> list.add(value);
            case 2, 3 -> list.add(index, value);
            case 4 -> list.remove(value);
            case 5 -> list.removeIf(one -> one != null && one % 7 == 0);
            case 6 -> list.sort(Comparator.nullsFirst(Comparator.naturalOrder()));
            case 7 -> list.subList(index, Math.min(index + 2, list.size())).clear();
            default -> list.replaceAll(one -> one == null ? value : (Integer) (one + 1));
        }
    }

    static void changeMap(Map<String, Integer> map, Random random) {
        String key = "item" + random.nextInt(40);
        int value = random.nextInt(20);
        switch (random.nextInt(8)) {
            case 0 -> map.put(key, value == 0 ? null : (Integer) value);
            case 1 -> map.remove(key);
            case 2 -> map.merge(key, value, Integer::sum);
            case 3 -> map.computeIfAbsent(key, String::length);
            case 4 -> map.compute(key, (name, old) -> old == null ? (Integer) value : null);
            case 5 -> map.putIfAbsent(key, value);
            case 6 -> map.values().removeIf(one -> one != null && one == value);
            default -> map.entrySet().forEach(entry -> entry.setValue(entry.getKey().equals(key) ? (Integer) value : entry.getValue()));
        }
    }

    /** Changes the collections through the fields and through the variables, in a random order. */
    static void mix(List<Integer> list, Map<String, Integer> map) {
        Random random = new Random(7);
        Bag bag = new Bag();
        bag.counts = list;
        bag.prices = map;
        int hash = 0;
        for (int round = 0; round < 150; round++) {
            changeList(random.nextBoolean() ? list : bag.counts, random);
            changeMap(random.nextBoolean() ? map : bag.prices, random);
            if (round % 3 == 0) {
                hash = 31 * hash + (bag.counts + " " + bag.prices).hashCode();
            }
        }
        System.out.println(hash + " " + list.equals(bag.counts) + " " + bag.prices.equals(map));
        System.out.println(bag.counts);
        System.out.println(bag.prices);
    }

    public static void main(String[] args) {
        mix(new ArrayList<>(), new HashMap<>());
        mix(new LinkedList<>(), new LinkedHashMap<>());
        mix(new ArrayList<>(List.of(1, 2, 3)), new TreeMap<>(Comparator.reverseOrder()));

        Bag bag = new Bag();
        List<String> doors = new ArrayList<>();
        bag.groups.put(Kind.DOOR, doors);
        doors.add("front");
        bag.groups.get(Kind.DOOR).add("back");
        bag.groups.computeIfAbsent(Kind.WALL, kind -> new ArrayList<>()).add("north");
        bag.seen.put(1L, false);
        bag.seen.put(2L, true);
        System.out.println(bag.groups + " " + doors + " " + bag.seen);

        bag.prices = new HashMap<>();
        bag.prices.put(null, 1);
        System.out.println(bag.prices + " " + bag.prices.get(null));

        Recipe recipe = new Recipe(List.of("chop", "boil"), Map.of("leek", 2));
        System.out.println(recipe + " " + recipe.equals(new Recipe(Arrays.asList("chop", "boil"), new TreeMap<>(recipe.needs()))));
        for (Runnable change : List.<Runnable>of(() -> recipe.steps().add("eat"), () -> recipe.needs().put("salt", 1))) {
            try {
                change.run();
            } catch (UnsupportedOperationException e) {
                System.out.println("unmodifiable");
            }
        }
    }
}
