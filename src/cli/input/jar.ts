import { IoError } from "../system-error.js";
import type { JavaFile } from "./java-files.js";

const MAX_MEGABYTES = 256;
const HINT = "--sourcepath takes a folder of Java, or a sources jar such as name-1.0-sources.jar";

/** The Java files in a jar, in name order. Nothing is unpacked to disk. */
export async function readJar(jar: JavaFile): Promise<JavaFile[]> {
  const { unzipSync } = await import("fflate");
  let size = 0;
  let entries: Record<string, Uint8Array>;
  try {
    entries = unzipSync(jar.bytes, {
      filter: ({ name, originalSize }) => isSource(name) && (size += originalSize) <= MAX_MEGABYTES * 2 ** 20,
    });
  } catch {
    throw new IoError(`${jar.path} is not a jar, or is damaged`, HINT);
  }
  if (size > MAX_MEGABYTES * 2 ** 20) throw new IoError(`${jar.path} holds more than ${MAX_MEGABYTES} MB of Java`);
  const names = Object.keys(entries).sort();
  if (names.length === 0) throw new IoError(`there is no .java file in ${jar.path}`, HINT);
  return names.map((name) => ({ path: `${jar.path}!/${name}`, bytes: entries[name] }));
}

/** META-INF holds other Java releases' versions of the same classes. */
function isSource(name: string): boolean {
  return name.endsWith(".java") && !/^META-INF\/|(^|\/)\./.test(name);
}
