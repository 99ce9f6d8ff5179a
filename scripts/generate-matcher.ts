import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { grammar } from "ohm-js";
import { matcherModule } from "./matcher/module.js";
import { readRules } from "./matcher/rules.js";
import { writeIfChanged } from "./write-if-changed.js";

const START = "CompilationUnit";
const HEADER = "// Generated from grammar.ohm by scripts/generate-matcher.ts. Do not edit.\n";

const java = grammar(readFileSync(new URL("../grammar.ohm", import.meta.url), "utf8"));
const matcher = matcherModule(readRules(java, START), {
  start: START,
  memoised: new Set([
    "Expression",
    "Statement",
    "ClassBody",
    "RecordBody",
    "EnumBody",
    "CaseExpression",
    "TypeArguments",
    "Annotation",
    "ElementArray",
    "ArrayInitializer",
    "RecordPattern",
  ]),
  // A long list such as `a < b, c < d, ...` looks like ever deeper type arguments until it ends.
  speculative: new Set(["TypeArguments"]),
  repeated: new Set(["identifier"]),
});
writeIfChanged(fileURLToPath(new URL("../src/generated/matcher.ts", import.meta.url)), HEADER + matcher);
