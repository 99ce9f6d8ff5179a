import { report } from "../../check/names/env.js";
import type { ClassSymbol, MethodSymbol } from "../../check/symbols/symbols.js";
import { type Annotation, annotationOn, classOf, flagOf, isWritten, numberOf, textOf } from "./annotations.js";
import { argumentCount, callOf } from "./calls.js";
import { brokenJunit4Rule, type Dialect, junit4 } from "./dialects.js";
import type { TestMethod } from "./discover.js";
import { code, ENGINE, quote } from "./java-text.js";
import { forEachRow, type Rows } from "./rows.js";
import { type Consumer, sourcesOf } from "./sources.js";
import { limited, withTimeout } from "./timeouts.js";
import { invocationTitle, repetitionTitle, signatureOf, titleOf } from "./titles.js";

/** What holds for all the tests of a class, and by default for its nested classes. */
export interface Settings {
  readonly testClass: ClassSymbol;
  readonly dialect: Dialect;
  readonly hasOneInstance: boolean;
  readonly extensions: readonly ClassSymbol[];
  readonly timeout: Annotation | undefined;
  readonly rows: Rows | undefined;
}

/** Java for the engine's `TestMethod`. A skipped test is not called, so what only it reaches is not compiled. */
export function writeMethod({ symbol, tags, reasonToSkip }: TestMethod, position: number, settings: Settings): string {
  const texts = [signatureOf(symbol), titleOf(symbol), ...tags].map(quote);
  const created = `new ${ENGINE}.TestMethod(${position}, ${texts.join(", ")})`;
  if (reasonToSkip !== undefined) return `${created}.skipped(${quote(reasonToSkip)})`;
  const [annotation, another] = settings.dialect.tests.flatMap((name) => annotationOn(symbol, name) ?? []);
  if (settings.dialect === junit4) {
    const forRows = settings.rows ? forEachRow(settings.rows, symbol) : "";
    return `${created}.running(${junit4Code(annotation, symbol)})${forRows}`;
  }
  if (another) refuse(symbol, `is both a @${annotation.symbol.name} and a @${another.symbol.name}`);
  const running = (body: string): string => `${created}.running(${withTimeout(body, symbol, settings.timeout)})`;
  switch (annotation.symbol.name) {
    case "ParameterizedTest":
      return running(code(callOf(symbol, true), true)) + parameterization(annotation, symbol, settings);
    case "RepeatedTest":
      return running(code(callOf(symbol), true)) + repetition(annotation, symbol);
    case "TestFactory":
      return `${running(code(`${ENGINE}.Sources.iterate(${callOf(symbol)})`))}.expanded($run -> $run.runFactory(), null)`;
    default:
      return running(code(callOf(symbol), true));
  }
}

function refuse(method: MethodSymbol, problem: string): void {
  report(method.owner.env, method.at, "bad-test-method", method.name, problem);
}

function junit4Code(annotation: Annotation, method: MethodSymbol): string {
  const rule = brokenJunit4Rule(method, false);
  if (rule) {
    refuse(method, rule);
    return "null";
  }
  const expected = isWritten(annotation, "expected") ? classOf(annotation, "expected") : undefined;
  const call = code(callOf(method), true);
  const body = expected ? `${ENGINE}.Expectations.throwing(${expected.qualifiedName}.class, ${call})` : call;
  const timeout = numberOf(annotation, "timeout");
  return timeout > 0 ? limited(body, timeout, `test timed out after ${timeout} milliseconds`) : body;
}

function repetition(annotation: Annotation, method: MethodSymbol): string {
  const times = numberOf(annotation);
  if (!(times > 0)) refuse(method, "must be repeated at least once");
  const title = repetitionTitle(textOf(annotation, "name").trim(), titleOf(method));
  return `.expanded($run -> $run.repeat(${times}), $call -> ${title})`;
}

function parameterization(annotation: Annotation, method: MethodSymbol, settings: Settings): string {
  const consumer: Consumer = { ...settings, method, headers: [] };
  const sources = sourcesOf(consumer);
  if (!sources) {
    const problem = "needs a source of arguments, such as @ValueSource or @MethodSource";
    report(method.owner.env, method.at, "bad-argument-source", "ParameterizedTest", problem);
  }
  const pattern = textOf(annotation, "name").trim();
  const title = invocationTitle(pattern, titleOf(method), argumentCount(method), consumer.headers);
  const operands = [String(flagOf(annotation, "autoCloseArguments")), ...(sources ?? [])];
  return `.expanded($run -> $run.parameterize(${operands.join(", ")}), $call -> ${title})`;
}
