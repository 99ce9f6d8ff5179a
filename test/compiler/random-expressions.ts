import { seededRandom } from "./support.js";

const values = {
  boolean: ["true", "false"],
  byte: ["0", "1", "-1", "127", "-128", "37"].map((value) => `(byte) ${value}`),
  short: ["0", "-1", "32767", "-32768", "300"].map((value) => `(short) ${value}`),
  char: ["0", "1", "65", "65535", "32768"].map((value) => `(char) ${value}`),
  int: "0 1 -1 2 -7 31 32 33 255 65536 46341 16777217 1073741824 2147483647 -2147483648 0x9E3779B9".split(" "),
  long: [
    ..."0L 1L -1L 63L 64L -5L 2147483648L -2147483649L 4294967296L 9007199254740991L 9007199254740993L".split(" "),
    ..."-9007199254740992L 9223372036854775807L -9223372036854775808L 0x9E3779B97F4A7C15L".split(" "),
  ],
  float: "0f -0f 1f -1.5f 0.1f 16777216f 3.4028235e38f 1.4e-45f 1.17549435e-38f 2147483648f (0f/0f) (1f/0f)".split(" "),
  double: [
    ..."0.0 -0.0 1.0 -2.5 0.1 1e15 1e23 2147483647.5 -2147483648.9 9.223372036854775807e18".split(" "),
    ..."1.7976931348623157e308 4.9e-324 (0.0/0.0) (-1.0/0.0)".split(" "),
  ],
};

type Type = keyof typeof values;

const integral: Type[] = ["byte", "short", "char", "int", "long"];
const numeric: Type[] = [...integral, "float", "double"];
const variables = Object.entries(values).flatMap(([type, literals]) =>
  literals.map((literal, index) => ({ type, literal, name: `${type}${index}` })),
);

/** One expression twice: with literals, which the compiler folds, and with variables in place of most of them. */
type Pair = [folded: string, computed: string];

/** A program that prints a line for each expression: its value as folded, a space, and its value as computed. */
export function expressionProgram(seed: number, count: number): string {
  const { below, pick } = seededRandom(seed);
  const combine = (parts: Pair[], spell: (...texts: string[]) => string): Pair => [
    `(${spell(...parts.map(([folded]) => folded))})`,
    `(${spell(...parts.map(([, computed]) => computed))})`,
  ];

  function expression(type: Type, depth: number): Pair {
    if (depth === 0 || below(8) === 0) {
      const { literal, name } = pick(variables.filter((variable) => variable.type === type));
      return [`(${literal})`, below(4) === 0 ? `(${literal})` : name];
    }
    const inner = (...types: Type[]) => types.map((one) => expression(one, depth - 1));
    const narrower = () => pick(numeric.slice(0, numeric.indexOf(type) + 1));
    const form = below(10);
    if (form === 0) return combine(inner("boolean", type, type), (test, a, b) => `${test} ? ${a} : ${b}`);
    if (type === "boolean") {
      if (form === 1) return combine(inner(type), (a) => `!${a}`);
      const operator = pick(form < 4 ? ["&&", "||", "&", "|", "^", "==", "!="] : ["<", "<=", ">", ">=", "==", "!="]);
      return combine(
        form < 4 ? inner(type, type) : inner(pick(numeric), pick(numeric)),
        (a, b) => `${a} ${operator} ${b}`,
      );
    }
    const isIntegral = integral.includes(type);
    if (form < 3 || numeric.indexOf(type) < 3) return combine(inner(pick(numeric)), (a) => `(${type}) ${a}`);
    if (form === 3) {
      const operator = pick(isIntegral ? ["-", "~", "+"] : ["-", "+"]);
      return combine(inner(type), (a) => `${operator}${a}`);
    }
    const operator = pick(isIntegral ? "+ - * / % + * & | ^ << >> >>>".split(" ") : "+ - * / %".split(" "));
    if (operator.length > 1) return combine(inner(type, pick(integral)), (a, b) => `${a} ${operator} ${b}`);
    // A division by zero is no constant.
    const guard = (b: string) => (isIntegral && "/%".includes(operator) ? `(${b} | 1)` : b);
    return combine(
      below(2) === 0 ? inner(type, narrower()) : inner(narrower(), type),
      (a, b) => `${a} ${operator} ${guard(b)}`,
    );
  }

  const methods = Array.from({ length: Math.ceil(count / 25) }, (_, method) => {
    const lines = Array.from({ length: 25 }, () => {
      const type = pick<Type>(["boolean", "int", "int", "long", ...numeric]);
      const [folded, computed] = expression(type, 1 + below(4)).map((text) => (type === "char" ? `+${text}` : text));
      return `System.out.println(${folded} + " " + ${computed});`;
    });
    return `static void part${method}() {\n${lines.join("\n")}\n}`;
  });
  return `public class Expressions {
${variables.map(({ type, name, literal }) => `static ${type} ${name} = ${literal};`).join("\n")}
${methods.join("\n")}
public static void main(String[] args) { ${methods.map((_, method) => `part${method}();`).join(" ")} }
}`;
}
