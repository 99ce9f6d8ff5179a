import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** The optimiser reads through an unmodifiable view, unless the code could tell it from the collection behind it. */
public class ReadOnlyViews {
    static class Hero {
        private static final Set<String> TITLES = new TreeSet<>(List.of("sir", "dame"));
        List<String> bag = new ArrayList<>(List.of("axe", "herb", "ring"));
        final Map<String, Integer> skills = new HashMap<>();

        Hero() {
            skills.put("bow", 2);
            skills.put("sword", 5);
        }

        List<String> bag() { return Collections.unmodifiableList(bag); }
        Map<String, Integer> skills() { return Collections.unmodifiableMap(skills); }
        Collection<Integer> levels() { return Collections.unmodifiableCollection(skills.values()); }
        Set<String> known() { return Collections.unmodifiableSet(skills.keySet()); }
        static Set<String> titles() { return Collections.unmodifiableSet(TITLES); }
    }

    static class Ghost extends Hero {
        @Override Set<String> known() { return Set.of("haunt"); }
    }

    static class Noisy extends AbstractList<String> {
        public String get(int index) { System.out.print("get "); return "n" + index; }
        public int size() { System.out.print("size "); return 2; }
    }

    static void show(String label, Supplier<Object> action) {
        try {
            System.out.println(label + ": " + action.get());
        } catch (RuntimeException failure) {
            System.out.println(label + ": " + failure.getClass().getName());
        }
    }

    static void reads(Hero hero) {
        show("list", () -> hero.bag().size() + hero.bag().get(1) + hero.bag().indexOf("ring") + hero.bag().contains("x"));
        show("map", () -> hero.skills().get("bow") + " " + hero.skills().getOrDefault("wand", -1) + hero.skills().isEmpty());
        show("views", () -> hero.levels().stream().toList() + " " + hero.known().contains("bow") + Hero.titles().size());
        show("loops", () -> {
            StringBuilder text = new StringBuilder();
            Map<String, Integer> skills = hero.skills();
            for (var entry : skills.entrySet()) text.append(entry.getKey()).append(entry.getValue());
            for (String name : skills.keySet()) text.append(name);
            for (String title : Hero.titles()) text.append(title);
            skills.forEach((name, level) -> text.append(level));
            return text;
        });
        show("live", () -> {
            List<String> bag = hero.bag();
            hero.bag.add("ore");
            hero.bag = new ArrayList<>(List.of("axe", "herb", "ring"));
            return bag.size();
        });
        show("changed in a loop", () -> {
            for (String item : hero.bag()) hero.bag.add(item);
            return "no failure";
        });
        show("out of bounds", () -> hero.bag().get(99));
    }

    static void refusals(Hero hero) {
        show("add", () -> hero.bag().add("x"));
        show("put", () -> hero.skills().put("x", 1));
        show("keys", () -> hero.skills().keySet().remove("bow"));
        show("iterator", () -> {
            Iterator<String> items = hero.bag().iterator();
            items.next();
            items.remove();
            return "removed";
        });
        show("entry", () -> hero.skills().entrySet().iterator().next().setValue(9));
        show("streamed entry", () -> hero.skills().entrySet().stream().map(entry -> entry.setValue(9)).toList());
        show("each entry", () -> {
            hero.skills().entrySet().forEach(entry -> entry.setValue(9));
            return "set";
        });
        show("through a variable", () -> {
            List<String> first = hero.bag();
            Collection<String> second = first;
            return first.size() > 0 && second.remove("axe");
        });
        show("class", () -> (hero.bag() instanceof ArrayList) + " " + (hero.bag() == hero.bag));
        show("cast", () -> ((HashMap<String, Integer>) hero.skills()).size());
        show("equals", () -> hero.levels().equals(hero.skills.values()));
        show("unchanged", () -> hero.skills + " " + hero.bag);
    }

    public static void main(String[] args) {
        reads(new Hero());
        reads(new Ghost());
        refusals(new Hero());
        Hero empty = new Hero();
        empty.bag = null;
        show("null list", () -> {
            List<String> bag = empty.bag();
            System.out.println("not reached");
            return bag.size();
        });
        Hero nobody = args.length > 0 ? empty : null;
        show("null hero", () -> nobody.skills().size());
        show("subclass", () -> {
            String all = "";
            for (String name : Collections.unmodifiableList(new Noisy())) all += name;
            return all;
        });
        show("flattened", () -> Stream.of(new Hero(), new Ghost()).flatMap(hero -> hero.bag().stream())
                .peek(System.out::print).limit(4).toList());
        show("window of nulls", () -> Stream.of("a", null, "c").gather(Gatherers.windowFixed(2))
                .map(window -> window + " " + window.contains(null) + window.indexOf(null)).toList());
        List<String> window = Stream.of("a", "b").gather(Gatherers.windowSliding(2)).findFirst().get();
        show("window add", () -> window.add("c"));
        show("window remove nothing", () -> window.removeIf(item -> false));
        show("window out of bounds", () -> window.get(2));
    }
}
