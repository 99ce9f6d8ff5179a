import { checkSources } from "../../src/driver/check-sources.js";

type Files = Readonly<Record<string, string>>;

const sourcesOf = (files: Files) => Object.entries(files).map(([path, text]) => ({ path, text }));

export function check(text: string) {
  return checkSources([{ path: "T.java", text }]);
}

/** Each error as `path:line: code`. */
export function placesIn(files: Files, sourcepath: Files = {}) {
  const errors = checkSources(sourcesOf(files), { sourcepath: sourcesOf(sourcepath) });
  return errors.map(({ path, line, code }) => `${path}:${line}: ${code}`);
}
