// test/conformance/library/TableMaps.java checks that these maps behave as the JVM's do.
import { expect, test } from "vitest";
import { luaFor } from "./support.js";

function isTable(members: string, code: string, options = {}) {
  const java = `import java.util.*; class A { ${members} public static void main(String[] args) { ${code} } }`;
  const files = luaFor({ "A.java": java }, { bundle: true, target: "5.4", ...options });
  return !/java\.util\.(Hash|Enum)Map/.test(Object.values(files).join());
}

const counts = "Map<String, Integer> map = new HashMap<>(); map.merge(args[0], 1, Integer::sum);";

test.each([
  ["strings", "", `${counts} print(map.size());`],
  ["records", "record P(int x, int y) {}", "Set<P> seen = new HashSet<>(); print(seen.add(new P(1, args.length)));"],
  ["enums", "enum E { X }", "Map<E, String> map = new EnumMap<>(E.class); print(map.put(E.X, args[0]));"],
  [
    "strings, through a call",
    'static int get(Map<String, Integer> m) { return m.get(""); }',
    `${counts} print(get(map));`,
  ],
])("a map keyed by %s is a bare table", (_, members, code) => {
  expect(isTable(members, code)).toBe(true);
});

test.each([
  ["is iterated", "", `${counts} for (String key : map.keySet()) print(key);`],
  ["is printed", "", `${counts} print(map);`],
  ["goes into an array", "", `${counts} print(new Object[] {map}.length);`],
  ["may change while it computes", "", `${counts} map.computeIfAbsent("a", key -> map.remove("b"));`],
  ["has keys with their own equals", "", "Set<List<String>> set = new HashSet<>(); print(set.add(List.of(args)));"],
])("a map that %s keeps its class", (_, members, code) => {
  expect(isTable(members, code)).toBe(false);
});

test.each([
  ["private", true],
  ["public", false],
])("in a module, a map in a %s field is a bare table: %s", (access, expected) => {
  const members = `${access} static final Map<String, String> NAMES = new HashMap<>();`;
  expect(isTable(members, "print(NAMES.get(args[0]));", { bundle: false })).toBe(expected);
});
