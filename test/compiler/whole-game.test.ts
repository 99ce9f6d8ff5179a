// A small program is quick even if the optimiser relies on there being one kind of list or map. These loops stand in a
// program that has many kinds, as a game does. test/conformance/library/CollectionShortcuts.java checks their results.
import { expect, test } from "vitest";
import { luaFor } from "./support.js";

const loops = {
  stream: "total += units.stream().filter(unit -> unit.health > 0).mapToInt(unit -> unit.health).sum();",
  entries: "for (var entry : byName.entrySet()) total += entry.getValue().health;",
  getter: "for (Unit unit : all()) total += unit.health;",
  streamedGetter: "total += all().stream().mapToInt(unit -> unit.health).sum();",
  readOnly: "for (var entry : view().entrySet()) total += entry.getValue().health;",
  flattened: "total += units.stream().flatMap(unit -> unit.pets.stream()).mapToInt(pet -> pet.health).sum();",
  lambda: "byName.forEach((name, unit) -> unit.health++);",
  ofClass: "total += (int) units.stream().filter(Orc.class::isInstance).count();",
  membership: 'for (String name : byName.keySet()) if (Set.of("ann", "bob").contains(name)) total++;',
};

const java = `import java.util.*;
public class Game {
    static class Unit { int health; private final List<Unit> pets = new ArrayList<>(); }
    static class Orc extends Unit {}
    private final List<Unit> units = new ArrayList<>(List.of(new Unit(), new Orc()));
    private final Map<String, Unit> byName = new HashMap<>(Map.of("ann", new Unit()));
    Collection<Unit> all() { return byName.values(); }
    Map<String, Unit> view() { return Collections.unmodifiableMap(byName); }
    ${Object.entries(loops)
      .map(([name, loop]) => `public int ${name}() { int total = 0; ${loop} return total; }`)
      .join("\n")}
    public static void main(String[] args) {
        Map<String, String> sorted = new TreeMap<>(), linked = new LinkedHashMap<>();
        for (var other : List.of(new LinkedList<String>(), new HashSet<String>(), sorted.values(), linked.keySet())) {
            print(other.stream().count(), other.iterator(), sorted.entrySet(), linked.entrySet());
        }
    }
}`;

const lua = luaFor({ "Game.java": java }, { target: "5.4" })["Game.lua"];

test.each(Object.keys(loops))("the loop of %s makes no call for each element", (name) => {
  const [, loop] = new RegExp(`^function Game:${name}\\(\\)[^]*?^    (?:for|while) ([^]*?)^    end`, "m").exec(lua)!;
  const calls = loop.match(/[\w.:]+(?=\()/g) ?? [];
  const isThrow = (callee: string) => /^(error|Faults\.nullPointer|\w+Exception\.new)$/.test(callee);
  // `instanceof` asks for the Lua type of a value that is declared as an `Object`.
  expect(calls.filter((callee) => !isThrow(callee))).toEqual(name === "ofClass" ? ["type"] : []);
});
