import { readFileSync } from "node:fs";
import { join } from "node:path";
import { projectRoot } from "../support/bundle-script.js";

/** The code blocks of one language in a page of docs/, or in one of its sections. */
export function snippets(page: string, language: string, section = ""): string[] {
  const sections = readFileSync(join(projectRoot, "docs", page), "utf8").split(/^## /m);
  const text = sections.filter((one) => one.startsWith(section)).join("");
  return [...text.matchAll(/^```(\w*)\r?\n(.*?)^```/gms)]
    .filter((match) => match[1] === language)
    .map((match) => match[2]);
}

/** A snippet as the file that its package and its first class call for. */
export function asFile(java: string): Record<string, string> {
  const folders = /^package (.*);/m.exec(java)?.[1].split(".") ?? [];
  const name = /^(?:public |final )*class (\w+)/m.exec(java)?.[1];
  return { [[...folders, `${name}.java`].join("/")]: java };
}
