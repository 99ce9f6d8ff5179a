// A file of named texts, any of which can be read without reading the others. It has three parts: the length of the
// index in ten digits, the index as JSON, and the texts one after another in UTF-8.
import { openSync, readSync } from "node:fs";

type Tables = Record<string, Record<string, string>>;

/** For each table, where its texts are, in bytes from the end of the index. */
type Index = Record<string, [name: string, start: number, length: number][]>;

const LENGTH_DIGITS = 10;

export function formatDataFile(tables: Record<string, readonly (readonly [name: string, text: string])[]>): string {
  const index: Index = {};
  const texts: string[] = [];
  let end = 0;
  for (const [table, entries] of Object.entries(tables)) {
    index[table] = [];
    for (const [name, text] of entries) {
      const length = Buffer.byteLength(text);
      index[table].push([name, end, length]);
      texts.push(text);
      end += length;
    }
  }
  const json = JSON.stringify(index);
  return String(Buffer.byteLength(json)).padStart(LENGTH_DIGITS, "0") + json + texts.join("");
}

/** Each text is read when it is asked for. The file stays open, so it may be replaced while a watch is running. */
export function openDataFile(path: string | URL): Tables {
  const descriptor = openSync(path, "r");
  const read = (start: number, length: number): string => {
    const bytes = Buffer.allocUnsafe(length);
    for (let done = 0; done < length;) {
      const count = readSync(descriptor, bytes, done, length - done, start + done);
      if (count === 0) throw new Error(`${String(path)} has been cut short`);
      done += count;
    }
    return bytes.toString();
  };

  const indexLength = Number(read(0, LENGTH_DIGITS));
  const tables: Tables = {};
  for (const [table, entries] of Object.entries(JSON.parse(read(LENGTH_DIGITS, indexLength)) as Index)) {
    tables[table] = Object.create(null) as Record<string, string>;
    for (const [name, start, length] of entries) {
      const get = (): string => read(LENGTH_DIGITS + indexLength + start, length);
      Object.defineProperty(tables[table], name, { enumerable: true, get });
    }
  }
  return tables;
}
