/** esbuild's stand-ins for `{ ...node, key }`, which it writes when told that the syntax is not supported. */
const helpers = [/^var __spreadValues = [^]*?^};$/m, /^var __spreadProps = .*$/m];

/**
 * Makes the spreads of a bundle calls of `Object.assign`. V8 gives each spread's results hidden classes of their own,
 * so many that the code which reads them overflows its caches. The two differ only for an accessor in the literal,
 * which the linter forbids, and for a key named `__proto__`.
 */
export function assignInsteadOfSpreading(code: string): string {
  return helpers.reduce((text, helper) => {
    if (!helper.test(text)) throw new Error(`esbuild has not written ${helper}`);
    return text.replace(helper, (definition) => `${definition.split(" = ")[0]} = Object.assign;`);
  }, code);
}
