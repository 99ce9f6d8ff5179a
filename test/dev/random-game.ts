// A game that is written from a random model, so that it can be edited at random and still compile.

interface Kind {
  name: string;
  parent: string | undefined;
  fields: string[];
  /** The value of its override of `act`, if it has one. */
  act: string | undefined;
  isMarked: boolean;
}

interface Handler {
  name: string;
  value: string;
  isAnonymous: boolean;
}

/** Each takes an `int` expression, and gives one through other parts of the library. */
const libraryUses = [
  (x: string) => `String.format("%05d", ${x}).hashCode()`,
  (x: string) => `new TreeSet<>(List.of(${x}, 7, 300)).last()`,
  (x: string) => `java.util.stream.IntStream.of(${x}, 2).map(each$ -> each$ * 3).sum()`,
  (x: string) => `(int) ((${x}) * 6364136223846793005L >>> 40)`,
  (x: string) => `new StringBuilder().append(${x}).reverse().indexOf("1")`,
  (x: string) => `Optional.of(${x}).filter(each$ -> each$ % 2 == 0).orElse(5)`,
  (x: string) => `(entities.subList(0, 1).contains(null) ? 0 : ${x})`,
  (x: string) => `(counts.containsValue(2) ? 1 : ${x})`,
];

export class RandomGame {
  private names = 0;
  private readonly constants = new Map<string, number>([["K", 3]]);
  private readonly statics = new Map<string, number>([["total", 1]]);
  /** The overloads of `mix`, by the type of their parameter. */
  private readonly overloads = new Map<string, number>([["double", 1]]);
  private readonly kinds: Kind[] = [{ name: "Base", parent: undefined, fields: ["hp"], act: "x", isMarked: false }];
  private readonly handlers: Handler[] = [];
  private readonly moods = ["CALM"];
  private score = "x";

  constructor(private seed: number) {
    for (let count = 0; count < 15; count++) this.edit();
  }

  edit() {
    const kind = this.pick(this.kinds);
    const insert = <Item>(items: Item[], item: Item) => items.splice(this.below(items.length + 1), 0, item);
    const addHandler = () =>
      insert(this.handlers, { name: this.name("on"), value: this.value(), isAnonymous: this.below(3) === 0 });
    this.pick([
      () => (this.score = this.value()),
      () => (kind.act = this.value(kind.fields)),
      () => (kind.act = kind.parent ? undefined : kind.act),
      () => (kind.isMarked = true),
      () => insert(kind.fields, this.name("field")),
      // This hides the field of a superclass.
      () => kind.fields.includes("hp") || kind.fields.push("hp"),
      () =>
        this.kinds.push({ name: this.name("Kind"), parent: kind.name, fields: [], act: undefined, isMarked: false }),
      () => this.constants.set(this.pick([...this.constants.keys(), this.name("K")]), this.below(50)),
      () => this.statics.set(this.pick([...this.statics.keys(), this.name("shared")]), this.below(50)),
      () => this.overloads.set(this.pick(["int", "long", "float", "double"]), this.below(50)),
      () => insert(this.moods, this.name("MOOD")),
      () => this.handlers.length > 0 && (this.pick(this.handlers).value = this.value()),
      addHandler,
      addHandler,
    ])();
  }

  /** The line "save" makes the game print its state as Java, which is what `restore` takes. */
  source(restore = "") {
    const each = <Item>(items: Iterable<Item>, write: (item: Item) => string) => Array.from(items, write).join("\n");
    const save = (statement: string) => `IO.println("${statement.replace(/\{(.*?)\}/g, '" + $1 + "')};");`;
    const handler = ({ name, value, isAnonymous }: Handler) => {
      const code = isAnonymous
        ? `new IntUnaryOperator() { public int applyAsInt(int x) { return seed + ${value}; } }`
        : `x -> seed + ${value}`;
      return `if (name.equals("${name}")) handlers.add(new Handler("${name}", seed, ${code}));`;
    };
    const kind = ({ name, parent, fields, act, isMarked }: Kind) => `
      static class ${name} ${parent ? `extends ${parent}` : ""} ${isMarked ? "implements Marked" : ""} {
        ${each(fields, (field) => `int ${field} = 9;`)}
        ${act ? `int act(int x) { ${each(fields, (field) => `${field} += x % 5;`)} return ${act}; }` : ""}
        void clear() { ${parent ? "super.clear();" : ""} ${each(fields, (field) => `${field} = 0;`)} }
        void save() {
          ${parent ? "super.save();" : save("last = add(new {getClass().getSimpleName()}())")}
          ${each(fields, (field) => save(`((${name}) last).${field} = {${field}}`))}
        }
      }`;
    const arms = (items: readonly string[]) => each(items.entries(), ([at, item]) => `case ${at} -> ${item};`);
    let lambdas = 0;
    return `import java.util.function.*;
    class Game {
      ${each(this.constants, ([name, value]) => `static final int ${name} = ${value};`)}
      ${each(this.statics, ([name, value]) => `static int ${name} = ${value};`)}
      ${each(this.overloads, ([type, value]) => `static int mix(${type} x) { return (int) (x % 100) + ${value}; }`)}
      enum Mood { ${this.moods.join()} }
      interface Marked { }
      record Handler(String name, int seed, IntUnaryOperator code) { }
      ${each(this.kinds, kind)}
      static int tick;
      static List<Base> entities = new ArrayList<>();
      static List<Handler> handlers = new LinkedList<>();
      static Map<Mood, Integer> counts = new EnumMap<>(Mood.class);

      static void listen(String name, int seed) {
        ${each(this.handlers, handler)}
      }
      static Base add(Base entity) { entity.clear(); entities.add(entity); return entity; }
      static void restore() { Base last; ${restore} }
      static void save() {
        ${each(["tick", ...this.statics.keys()], (name) => save(`${name} = {${name}}`))}
        for (Base entity : entities) entity.save();
        for (Handler one : handlers) ${save('listen(\\"{one.name()}\\", {one.seed()})')}
        for (Mood mood : counts.keySet()) ${save("counts.put(Mood.{mood}, {counts.get(mood)})")}
      }
      static void play(int x) {
        entities.add(switch (x % ${this.kinds.length}) {
          ${arms(this.kinds.map(({ name }) => `new ${name}()`))} default -> null;
        });
        listen(switch (x % ${this.handlers.length + 1}) {
          ${arms(this.handlers.map(({ name }) => `"${name}"`))} default -> "";
        }, x);
        Mood mood = Mood.values()[x % Mood.values().length];
        counts.merge(mood, switch (mood) { case CALM -> 2; default -> 1; }, Integer::sum);
        ${each(this.statics.keys(), (name) => `${name} += ${this.score};`)}
        for (Base entity : entities) IO.print(entity.act(x) + (entity instanceof Marked ? "! " : " "));
        for (Handler one : handlers) IO.print(one.code().applyAsInt(x) + " ");
        IO.println(counts);
      }
      static void step(String line) {
        if (line.equals("restore")) restore();
        if (line.equals("play")) for (int round = 0; round < 3; round++) play(++tick);
        if (line.equals("save")) save();
      }
    }`.replace(/each\$(.*?)each\$/g, (_, between) => `each${++lambdas}${between}each${lambdas}`);
  }

  private value(fields: readonly string[] = []) {
    const term = () => this.pick(["x", "x", ...fields, ...this.constants.keys(), ...this.statics.keys()]);
    const sum = `${term()} ${this.pick(["+", "-", "*", "^"])} ${term()}`;
    return `(${this.pick([sum, `mix(${sum})`, this.pick(libraryUses)(sum)])})`;
  }

  private name(prefix: string) {
    return `${prefix}${++this.names}`;
  }

  private below(limit: number) {
    return (this.seed = (this.seed * 48271) % 2147483647) % limit;
  }

  private pick<Item>(items: readonly Item[]) {
    return items[this.below(items.length)];
  }
}
