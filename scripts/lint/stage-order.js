import { isBuiltin } from "node:module";
import { dirname, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

const source = fileURLToPath(new URL("../../src", import.meta.url));

/** The one file directly in src, index.ts. */
const API = "the API";
const STAGES = [
  ...["algorithms", "diagnostics", "syntax", "check", "ir", "query-cache", "lower", "analysis", "optimize", "lua"],
  ...["tools", "driver", API, "cli"],
];

function stageOf(path) {
  const names = relative(source, path).split(sep);
  return names.length === 1 ? API : names[0];
}

/** What is wrong with a file's import, if anything. */
function judge(file, specifier) {
  const from = stageOf(file);
  if (isBuiltin(specifier)) return from === "cli" ? undefined : "node";
  if (!specifier.startsWith(".")) return undefined;
  const to = stageOf(resolve(dirname(file), specifier));
  if (to === "generated" || specifier.endsWith("/package.json")) return undefined;
  return STAGES.includes(to) && STAGES.indexOf(to) <= STAGES.indexOf(from) ? undefined : "order";
}

/** An ESLint rule: data flows one way through the stages, and the compiler also runs in a browser. */
export const stageOrder = {
  meta: {
    type: "problem",
    schema: [],
    messages: {
      node: "Only src/cli may import from Node.",
      order: `A stage imports only from itself and earlier ones: ${STAGES.join(" < ")}.`,
    },
  },
  create(context) {
    const check = ({ source: node }) => {
      const messageId = typeof node?.value === "string" ? judge(context.filename, node.value) : undefined;
      if (messageId !== undefined) context.report({ node, messageId });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
