import java.time.*;
import java.util.*;
import java.util.function.Supplier;
import lua.LuaTable;
import lua.data.*;

/** The rules of docs/saves.md. Each check says what it expects, and prints only if it finds something else. */
public class Rules {
    static int checks;

    static void same(Object expected, Object actual) {
        checks++;
        if (!Objects.equals(expected, actual)) {
            System.out.println("expected " + expected + "\n   found " + actual);
        }
    }

    static void fails(String expected, Supplier<Object> code) {
        try {
            same(expected, "no exception, but " + code.get());
        } catch (DataException thrown) {
            same(expected, thrown.getMessage());
        }
    }

    /** Single quotes stand for double ones. */
    static String json(String text) {
        return text.replace('\'', '"');
    }

    static <T> T read(String text, Class<T> type) {
        return Json.read(json(text), type);
    }

    static void writes(String expected, Object value) {
        same(json(expected), Json.write(value));
    }

    static <T> void refuses(String text, Class<T> type, String message) {
        fails(json(message), () -> read(text, type));
    }

    enum Tool {
        AXE,
        @SavedAs({"BOW", "SLING"})
        BOW
    }

    record Item(Tool tool, int count) {
        Item {
            if (count < 0) {
                throw new IllegalArgumentException("negative");
            }
        }
    }

    static class Hero {
        static int made;
        int level = 1;
        @SavedAs({"max-hp", "hp"})
        int maxHealth;
        final List<Item> bag = new ArrayList<>();
        transient Runnable onDeath = () -> made = -1;

        Hero() {
            maxHealth = 50;
            made++;
        }
    }

    static class Knight extends Hero {
        int armour = 5;
        final String name;

        Knight(String name) {
            this.name = name;
            armour = 99;
        }
    }

    static class Haunted extends Hero {
        Random dice;
    }

    record Sparse(int count, double weight, boolean on, char mark, String name, Optional<Item> held) {}

    static void defaults() {
        Hero hero = read("{'unknown':[{'x':null}],'hp':7}", Hero.class);
        same("1 7 [] true", hero.level + " " + hero.maxHealth + " " + hero.bag + " " + (hero.onDeath != null));
        writes("{'level':1,'max-hp':7,'bag':[]}", hero);
        same(50, read("{}", Hero.class).maxHealth);
        Knight knight = read("{'name':'Bo'}", Knight.class);
        same("50 5 Bo", knight.maxHealth + " " + knight.armour + " " + knight.name);
        same(new Sparse(0, 0, false, '\0', null, Optional.empty()), read("{}", Sparse.class));
        same(Optional.of(new Item(Tool.BOW, 0)), read("{'held':{'tool':'SLING'}}", Sparse.class).held());
        same(null, read("null", Hero.class));
    }

    sealed interface Result<T> {}

    record Ok<T>(List<T> values) implements Result<T> {}

    record Count(int count) implements Result<Integer> {}

    enum Nothing implements Result<Item> {
        LOST
    }

    record Loot(Result<Item> result) {}

    interface Part {}

    record Door() implements Part {
        record State() implements Part {}
    }

    record State() implements Part {}

    static class Builder extends Hero {
        Part part = new Door.State();
    }

    record Nest<T>(T value, Nest<List<T>> lists, Nest<T[]> arrays) {}

    record Egg(Nest<Item> nest) {}

    static void subtypes() {
        fails(json("part: two kinds of Part are saved as 'State'"), () -> Json.write((Hero) new Builder()));
        same(Tool.AXE, read("{'nest':{'lists':{'arrays':{'value':[[{'tool':'AXE'}]]}}}}", Egg.class).nest().lists()
                .arrays().value()[0].get(0).tool());
        writes("{'@type':'Knight','level':1,'max-hp':50,'bag':[],'armour':99,'name':'Bo'}", new Knight("Bo"));
        same(Knight.class, read("{'level':2,'@type':'Knight'}", Hero.class).getClass());
        for (Loot loot : List.of(new Loot(new Ok<>(List.of(new Item(Tool.AXE, 1)))), new Loot(Nothing.LOST))) {
            same(loot, Json.read(Json.write(loot), Loot.class));
            same(loot, Tables.fromLua(Tables.toLua(loot), Loot.class));
        }
        writes("{'result':{'@type':'Nothing','@value':'LOST'}}", new Loot(Nothing.LOST));
        int made = Hero.made;
        refuses("{'@type':'Hero'}", Knight.class, "'Hero' is no kind of Knight");
        refuses("{'result':{'@type':'Hero'}}", Loot.class, "result: 'Hero' is no kind of Result");
        refuses("{'result':{'@type':'Count'}}", Loot.class, "result: 'Count' is no kind of Result");
        refuses("{'result':{}}", Loot.class, "result: '@type' must say which kind of Result this is");
        String haunted = "Haunted.dice cannot be saved: java.util.Random has no saved form";
        refuses("{'@type':'Haunted'}", Hero.class, haunted);
        same(made, Hero.made);
        fails("[0]: " + haunted, () -> Json.write(new Hero[] {new Haunted()}));
        fails("anonymous Hero cannot be saved: its class has no name", () -> Json.write((Hero) new Hero() {}));
    }

    static class Sorted {
        Map<String, Integer> scores = new TreeMap<>(Comparator.reverseOrder());
        Queue<Integer> turns = new PriorityQueue<>(Comparator.reverseOrder());
        Set<String> names = Set.of("default");
    }

    record Keys(Map<Boolean, Character> flags, Map<Double, Duration> times, LinkedHashMap<Integer, int[]> order) {}

    record Moments(Instant instant, LocalDate date, LocalTime time, LocalDateTime both) {}

    record Bag(Map<String, Object> properties) {}

    static void collections() {
        Sorted sorted = read("{'scores':{'a':1,'b':2},'turns':[1,3,2],'names':['z','a']}", Sorted.class);
        same("{b=2, a=1} 3 [z, a]", sorted.scores + " " + sorted.turns.peek() + " " + sorted.names);
        String keys = "{'flags':{'true':'y'},'times':{'NaN':'PT1M'},'order':{'2':[1,2],'1':[3,4]}}";
        writes(keys, Tables.fromLua(Tables.toLua(read(keys, Keys.class)), Keys.class));
        writes("[{'tool':'AXE','count':1},2.5,{'k':null}]",
                List.of(new Item(Tool.AXE, 1), 2.5f, Collections.singletonMap("k", null)));
        String times = "{'instant':'1970-01-01T00:00:01Z','date':'2024-02-29','time':'10:15',"
                + "'both':'2024-02-29T10:15'}";
        writes(times, read(times, Moments.class));
        Bag bag = read("{'properties':{'a':[1,4000000000,0.5,null,false],'b':{'c':'d'}}}", Bag.class);
        same(Map.of("a", Arrays.asList(1, 4000000000L, 0.5, null, false), "b", Map.of("c", "d")), bag.properties());
        fails(json("properties['x']: an Object may hold only a string, a finite number, a boolean, a list or a map, "
                + "and not an instance of Rules$Item"), () -> Json.write(new Bag(Map.of("x", new Item(null, 0)))));
        fails("properties: a map with a null key cannot be saved",
                () -> Json.write(new Bag(Collections.singletonMap(null, 1))));
    }

    static void badData() {
        refuses("{'bag':[{'count':'x'}]}", Hero.class,
                "bag[0].count: expected a whole number that fits an int, but found 'x'");
        refuses("{'level':1.5}", Hero.class, "level: expected a whole number that fits an int, but found 1.5");
        refuses("{'level':null}", Hero.class, "level: expected a whole number that fits an int, but found null");
        refuses("[128]", byte[].class, "[0]: expected a whole number that fits a byte, but found 128");
        refuses("9223372036854775808", long.class,
                "expected a whole number that fits a long, but found 9223372036854775808");
        refuses("1e39", float.class, "expected a number that fits a float, but found 1e39");
        refuses("{'bag':{}}", Hero.class, "bag: expected a list, but found an object");
        refuses("{'bag':[{'tool':'SAW'}]}", Hero.class, "bag[0].tool: Tool has no constant 'SAW'");
        refuses("{'bag':[{'count':-1}]}", Hero.class, "bag[0]: java.lang.IllegalArgumentException: negative");
        refuses("{'level':1,'level':2}", Hero.class, "the object has the field level twice");
        refuses("{'scores':{'a':1,'a':2}}", Sorted.class, "scores['a']: the map has this key twice");
        same(100, read("{'level':1e2}", Hero.class).level);
        same(2, read("\uFEFF{\r\n\t'level' : 2\r\n}\r\n", Hero.class).level);
        refuses("[NaN]", float[].class, "[0]: JSON allows NaN only in quotes (line 1, column 2)");
        refuses("'e\u0301'", char.class, "expected one char, but 'e\u0301' has 2");
        refuses(" ", Hero.class, "the text is empty");
        refuses("{\0'\0", Hero.class, "the text is in UTF-16 or UTF-32; save it as UTF-8");
        refuses("{'bag':[\r\n{},]}", Hero.class, "bag: JSON allows no comma before ] (line 2, column 4)");
        refuses("// level\n{}", Hero.class, "JSON allows no comments (line 1, column 1)");
        refuses("{'é':1 2}", Hero.class, "expected a comma or }, but found '2' (line 1, column 8)");
        refuses("{'level':", Hero.class,
                "level: the text ends too soon, where a value should follow (line 1, column 10)");
    }

    static class Link {
        Link next;

        static Link chain(int length) {
            Link link = new Link();
            link.next = length > 1 ? chain(length - 1) : null;
            return link;
        }
    }

    static void limits() {
        Link loop = Link.chain(3);
        loop.next.next.next = loop.next;
        fails("next.next.next: this is a cycle, which leads back to next", () -> Json.write(loop));
        String longest = Json.write(Link.chain(128));
        same(longest, Json.write(Tables.fromLua(Tables.toLua(Json.read(longest, Link.class)), Link.class)));
        String tooDeep = "next" + ".next".repeat(127) + ": the data is nested more than 128 levels deep";
        fails(tooDeep, () -> Tables.toLua(Link.chain(129)));
        refuses("{'next':".repeat(10_000), Link.class, tooDeep);
    }

    static LuaTable<Object, Object> table(Object... entries) {
        LuaTable<Object, Object> table = new LuaTable<>();
        for (int i = 0; i < entries.length; i += 2) {
            table.set(entries[i], entries[i + 1]);
        }
        return table;
    }

    record Level(Map<Integer, String> rows, long seed) {}

    static void tables() {
        same(null, Tables.fromLua(null, Hero.class));
        same(Map.of("a", 1), Tables.fromLua(Tables.toLua(new LinkedHashMap<>(Map.of("a", 1))), Object.class));
        same(Map.of(1, "a", 2, "b"), Tables.fromLua(table("rows", table(1, "a", 2, "b")), Level.class).rows());
        same(Map.of(0, "a", 5, "b"), Tables.fromLua(table("rows", table(0, "a", 5, "b")), Level.class).rows());
        fails("bag: expected a list, but found an object", () -> Tables.fromLua(table("bag", table(2, 1)), Hero.class));
        fails("seed: expected the exact digits of so large a long, but found 1.0E17",
                () -> Tables.fromLua(table("seed", 1e17), Level.class));
        fails("expected data, but found an instance of Rules$Hero", () -> Tables.fromLua(new Hero(), Hero.class));
        LuaTable<Object, Object> loop = table();
        loop.set("next", loop);
        same(1, Tables.fromLua(loop, Hero.class).level);
        fails("next: this is a cycle, which leads back to the value as a whole",
                () -> Tables.fromLua(loop, Link.class));
    }

    public static void main(String[] args) {
        defaults();
        subtypes();
        collections();
        badData();
        limits();
        tables();
        System.out.println(checks > 50 ? "done" : "too few checks");
    }
}
