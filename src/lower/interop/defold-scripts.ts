import { luaName } from "../../check/interop/annotations.js";
import { type DefoldScript, SCRIPT_INSTANCE } from "../../check/interop/defold-scripts.js";
import type { MethodSymbol } from "../../check/symbols/symbols.js";
import { call, compare, conditional, evaluate, NULL, save, sequence, text } from "../../ir/build.js";
import type { Body, Expression, Statement } from "../../ir/nodes.js";
import { callVirtual } from "../expressions/calls.js";
import { castTo, withSaved } from "../expressions/conversions.js";
import type { Program } from "../program.js";
import { luaFunctionWith } from "./callbacks.js";
import { hostAction, hostValue } from "./host-nodes.js";

/** Stores a table of each script's callbacks in the table that `main.lua` returns, under the script's path. */
export function lowerScripts(program: Program, scripts: readonly DefoldScript[], returned: Expression): Body {
  const store = (table: Expression, key: string, value: Expression): Statement =>
    evaluate(hostAction("operator", "[]=", [table, text(key), value]), undefined);
  return scripts.map((script) => {
    const body: Statement[] = [];
    const callbacks = save(body, "callbacks", hostValue("list", "reference"), undefined);
    for (const method of script.callbacks)
      body.push(store(callbacks, luaName(method), lowerCallback(program, script, method)));
    return store(returned, script.path, sequence(body, callbacks));
  });
}

/** A function that takes Defold's `self` first. Whichever callback comes first creates the Java object. */
function lowerCallback(program: Program, { symbol, create }: DefoldScript, method: MethodSymbol): Expression {
  const find = program.knownMethod(SCRIPT_INSTANCE, "find");
  const signature = { ...method, parameterTypes: [...find.parameterTypes, ...method.parameterTypes] };
  const names = [...find.parameterNames, ...method.parameterNames];
  return luaFunctionWith(program, symbol, signature, names, (context, [self, ...values]) => {
    const instance = withSaved(context, [call(program.functionOf(find), [self], true)], ([found]) =>
      conditional(
        compare("==", found, NULL),
        call(program.factoryOf(create), [], true),
        castTo(context, found, find.result, symbol.rawType),
      ),
    );
    return callVirtual(context, method, symbol, [instance, ...values]);
  });
}
