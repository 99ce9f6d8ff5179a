import { Linter } from "eslint";
import { join } from "node:path";
import tseslint from "typescript-eslint";
import { expect, test } from "vitest";
import { stageOrder } from "../scripts/lint/stage-order.js";
import { projectRoot } from "./support/bundle-script.js";

const config: Linter.Config = {
  files: ["**/*.ts"],
  languageOptions: { parser: tseslint.parser },
  plugins: { moonbean: { rules: { "stage-order": stageOrder } } },
  rules: { "moonbean/stage-order": "error" },
};

test.each([
  ["check/types/a.ts", `import "../../syntax/ast.js"`, []],
  ["check/a.ts", `import "./lua/a.js"`, []],
  ["syntax/a.ts", `import "../generated/matcher.js"; import "ohm-js"`, []],
  ["index.ts", `import "./lua/ast.js"; import "./driver/options.js"`, []],
  ["cli/a.ts", `import "../index.js"; import "node:fs"`, []],
  ["syntax/a.ts", `import type { A } from "../check/typed.js"`, ["order"]],
  ["lower/a.ts", `export * from "../lua/ast.js"`, ["order"]],
  ["lua/a.ts", `await import("../driver/options.js")`, ["order"]],
  ["index.ts", `import "./cli/main.js"`, ["order"]],
  ["cli/a.ts", `import "../../test/support/vms.js"`, ["order"]],
  ["index.ts", `import "node:path"; import "fs"`, ["node", "node"]],
])("in src/%s, %s", (path, code, expected) => {
  const messages = new Linter({ cwd: projectRoot }).verify(code, config, join(projectRoot, "src", path));
  expect(messages.map(({ messageId }) => messageId)).toEqual(expected);
});
