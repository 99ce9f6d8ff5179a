import { splitName } from "../symbols/class-table.js";
import { report } from "./env.js";
import type { Env } from "./env.js";
import { classesIn, didYouMean, openPackages } from "./suggestions.js";

/** What is lacking from the packages that Moonbean has a part of, where an import on demand therefore succeeds. */
const lackingByPackage = new Map([
  [
    "org.junit.jupiter.api",
    `AssertionFailureBuilder AutoClose ClassOrderer ClassTemplate DisplayNameGeneration DisplayNameGenerator
    IndicativeSentencesGeneration NamedExecutable TestClassOrder TestReporter TestTemplate`,
  ],
  [
    "org.junit.jupiter.api.extension",
    `ExecutionCondition InvocationInterceptor ParameterContext ParameterResolver RegisterExtension
    TestExecutionExceptionHandler TestInstancePostProcessor TestWatcher`,
  ],
  ["org.junit.rules", "DisableOnDebug MethodRule Stopwatch TemporaryFolder"],
  ["org.junit.runners", "BlockJUnit4ClassRunner Suite"],
  ["org.junit.jupiter.params", "ParameterizedClass"],
  ["org.junit.jupiter.params.provider", "ArgumentsProvider ArgumentsSource ArgumentsSources CsvFileSource"],
  ["org.junit.jupiter.params.aggregator", "AggregateWith ArgumentsAggregator"],
]);

/** Reports a simple name that JUnit has in a package that the file imports, and says whether it is one. */
export function reportLackingJunitClass(env: Env, at: number, name: string): boolean {
  const home = openPackages(env).find((one) => lackingByPackage.get(one)?.split(/\s+/).includes(name));
  return home !== undefined && reportLackingJunit(env, at, `${home}.${name}`);
}

/** Reports an unknown class or package if it belongs to JUnit, AssertJ or Hamcrest, and says whether it is. */
export function reportLackingJunit(env: Env, at: number, name: string): boolean {
  if (!/^(org\.(junit|opentest4j|assertj|hamcrest)|junit\.framework)(\.|$)/.test(name)) return false;
  const [packageName, simpleName] = splitName(name);
  const hint = name.startsWith("junit.")
    ? "this is from JUnit 3: use org.junit.jupiter.api"
    : didYouMean(simpleName, classesIn(env, [packageName]));
  report(env, at, "unsupported-junit", name, hint);
  return true;
}
