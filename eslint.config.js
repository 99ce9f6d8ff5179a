import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";
import { moduleState } from "./scripts/lint/module-state.js";
import { stageOrder } from "./scripts/lint/stage-order.js";

const nodeGlobals = ["process", "Buffer", "require", "global", "setImmediate", "__dirname", "__filename"];

export default defineConfig(
  globalIgnores([".cache", "dist", "out", "playground/dist", "src/generated"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { URL: "readonly" } },
    rules: {
      eqeqeq: "error",
      "max-len": ["error", { code: 159 }],
      "max-lines": ["error", 600],
      // Source text and Lua strings are full of control characters, and patterns must name them.
      "no-control-regex": "off",
      "no-warning-comments": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  // A script writes this table, and its length is that of the JDK subset.
  { files: ["src/check/names/jdk/members.ts"], rules: { "max-lines": "off" } },
  // These stand for other people's declarations, which use `any`.
  { files: ["test/bindgen/declarations/*.d.ts"], rules: { "@typescript-eslint/no-explicit-any": "off" } },
  {
    // VS Code loads an extension with `require`.
    files: ["editors/**/*.js"],
    languageOptions: { sourceType: "commonjs" },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    files: ["{src,scripts,bench,playground}/**/*.ts"],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
    },
  },
  {
    files: ["src/**/*.ts"],
    plugins: { moonbean: { rules: { "stage-order": stageOrder } } },
    rules: {
      "moonbean/stage-order": "error",
      "no-restricted-syntax": ["error", ...moduleState],
    },
  },
  {
    files: ["src/**/*.ts"],
    ignores: ["src/cli/**"],
    rules: {
      "no-console": "error",
      "no-restricted-globals": ["error", ...nodeGlobals.map((name) => ({ name, message: "Only src/cli uses Node." }))],
    },
  },
);
