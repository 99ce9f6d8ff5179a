import { report } from "../../check/names/env.js";
import { splitName } from "../../check/symbols/class-table.js";
import { isStatic } from "../../check/symbols/symbols.js";
import type { ClassSymbol, MethodSymbol } from "../../check/symbols/symbols.js";
import { annotationsOn, choiceOf, classesOf, inheritedAnnotation } from "./annotations.js";
import { callOf, creationOf } from "./calls.js";
import { brokenJunit4Rule, junit4 } from "./dialects.js";
import type { TestClass } from "./discover.js";
import { arrayOf, code, ENGINE, quote } from "./java-text.js";
import { hierarchyOf } from "./methods.js";
import { creationFromRow, rowsOf } from "./rows.js";
import { rulesOf } from "./rules.js";
import { withTimeout } from "./timeouts.js";
import { titleOf } from "./titles.js";
import { type Settings, writeMethod } from "./write-method.js";

/** The engine's `Report` knows this name, and keeps the class out of stack traces. */
export const RUNNER_CLASS = "Moonbean$Tests";

/** The source of a class whose `main` describes the tests to the engine. What JUnit would refuse is reported. */
export function writeRunner(classes: readonly TestClass[]): string {
  const writer = new RunnerWriter();
  const runs = classes.map((group) => `$engine.run(${writer.describe(group, undefined)});`);
  const main = [`var $engine = new ${ENGINE}.Engine($args);`, ...runs, "$engine.finish();"];
  const methods = [method("public static void main(java.lang.String[] $args)", main), ...writer.methods];
  return `class ${RUNNER_CLASS} {\n${methods.join("\n")}}\n`;
}

function method(header: string, statements: readonly string[]): string {
  return `  ${header} {\n${statements.map((statement) => `    ${statement}\n`).join("")}  }\n`;
}

class RunnerWriter {
  readonly methods: string[] = [];
  private position = 0;

  /** Adds a method that makes the engine's `TestClass`, and returns a call of it. */
  describe(group: TestClass, outer: Settings | undefined): string {
    const { symbol, dialect } = group;
    const instances = dialect === junit4 ? undefined : inheritedAnnotation(symbol, "TestInstance");
    const inherited = outer?.extensions ?? [];
    const extensions = dialect === junit4 ? [] : extensionsOf(symbol).filter((one) => !inherited.includes(one));
    const settings: Settings = {
      testClass: symbol,
      dialect,
      extensions: [...inherited, ...extensions],
      hasOneInstance: instances !== undefined && choiceOf(instances) === "PER_CLASS",
      rows: dialect === junit4 ? rowsOf(symbol) : undefined,
      timeout: inheritedAnnotation(symbol, "Timeout") ?? outer?.timeout,
    };
    const methods = group.methods.map((one) => `\n      ${writeMethod(one, this.position++, settings)}`);
    const nested = group.nested.map((inner) => this.describe(inner, settings));
    const fields = [
      `type = ${symbol.qualifiedName}.class`,
      `title = ${quote(titleOf(symbol))}`,
      `tags = ${arrayOf("java.lang.String", group.tags.map(quote))}`,
      `methods = ${arrayOf(`${ENGINE}.TestMethod`, methods)}`,
      `nested = ${arrayOf(`${ENGINE}.TestClass`, nested)}`,
      `ownExtensions = ${arrayOf(`${ENGINE}.Code`, extensions.map(extensionCreator))}`,
      `end = ${this.position}`,
      ...(hasWork(group) ? workOf(settings) : []),
    ];
    const call = `$describe${this.methods.length}()`;
    const assignments = fields.map((field) => `$class.${field};`);
    const body = [`var $class = new ${ENGINE}.TestClass();`, ...assignments, "return $class;"];
    this.methods.push(method(`static ${ENGINE}.TestClass ${call}`, body));
    return call;
  }
}

function extensionsOf(symbol: ClassSymbol): ClassSymbol[] {
  const annotations = hierarchyOf(symbol).flatMap(annotationsOn);
  return [...new Set(annotations.flatMap((one) => (one.symbol.name === "ExtendWith" ? classesOf(one) : [])))];
}

function extensionCreator(symbol: ClassSymbol): string {
  const canBeMade = !symbol.isAbstract && !symbol.isInnerMember && symbol.classKind !== "enum";
  const constructor = canBeMade && symbol.constructors.find(({ parameterTypes }) => parameterTypes.length === 0);
  if (constructor) return code(creationOf(constructor));
  const problem = "is an extension, so it needs a constructor without parameters";
  report(symbol.env, symbol.declaration.at, "bad-test-class", symbol.name, problem);
  return "null";
}

function hasWork({ methods, nested }: TestClass): boolean {
  return methods.some(({ reasonToSkip }) => reasonToSkip === undefined) || nested.some(hasWork);
}

function workOf({ testClass, dialect, hasOneInstance, rows }: Settings): string[] {
  const steps = dialect.lifecycle.map(({ annotation, field, find }) => {
    const calls = find(testClass, [annotation]).map((one) => {
      const isForAll = field.endsWith("All");
      const rule = dialect === junit4 ? brokenJunit4Rule(one, isForAll) : brokenRule(one, isForAll, hasOneInstance);
      if (rule) report(one.owner.env, one.at, "bad-lifecycle-method", splitName(annotation)[1], one.name, rule);
      return withTimeout(code(callOf(one), true), one);
    });
    return `${field} = ${arrayOf(`${ENGINE}.Code`, calls)}`;
  });
  return [
    "hasWork = true",
    `hasOneInstance = ${hasOneInstance}`,
    `constructor = ${creator(testClass, rows !== undefined)}`,
    ...steps,
    ...(rows ? [`rowSource = ${rows.source}`] : []),
    ...(dialect === junit4 ? rulesOf(testClass) : []),
  ];
}

function brokenRule(step: MethodSymbol, isForAll: boolean, hasOneInstance: boolean): string | undefined {
  if (step.result.kind !== "void") return "must not return a value";
  if (!isForAll) return isStatic(step) ? "must not be static" : undefined;
  return isStatic(step) || hasOneInstance ? undefined : "must be static, unless the class has @TestInstance(PER_CLASS)";
}

function creator(symbol: ClassSymbol, takesRow: boolean): string {
  const { constructors, classKind, env, declaration, name } = symbol;
  if (constructors.length === 1 && classKind !== "enum")
    return takesRow ? creationFromRow(constructors[0]) : code(creationOf(constructors[0]));
  const problem = classKind === "enum" ? "cannot be an enum" : "must have exactly one constructor";
  report(env, declaration.at, "bad-test-class", name, problem);
  return "null";
}
