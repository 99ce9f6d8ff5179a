import { Linter } from "eslint";
import tseslint from "typescript-eslint";
import { expect, test } from "vitest";
import { moduleState } from "../scripts/lint/module-state.js";

const config: Linter.Config = {
  languageOptions: { parser: tseslint.parser },
  rules: { "no-restricted-syntax": ["error", ...moduleState] },
};

test.each([
  ["let count = 0;", 1],
  ["export var count = 0;", 1],
  ["const names = new Map<string, string>();", 1],
  ["const none: ReadonlySet<string> = new Set();", 0],
  ['const keywords = new Set(["if"]);', 0],
  ["const names = new WeakMap<object, string>();", 0],
  ["export function f() { let count = 0; const seen = new Set(); }", 0],
])("%s has %i errors", (code, count) => {
  expect(new Linter().verify(code, config).map(({ ruleId }) => ruleId)).toEqual(
    Array(count).fill("no-restricted-syntax"),
  );
});
