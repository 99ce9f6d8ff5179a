import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** Java text by path. */
export type Project = Map<string, string>;

const gameFolder = fileURLToPath(new URL("game", import.meta.url));
const climates = ["Frozen", "Burning", "Sunken", "Hidden", "Royal", "Wild", "Ruined", "Misty", "Golden", "Hollow"];
const places = ["Forest", "Desert", "Harbour", "Mine", "Keep", "Marsh", "Peak", "Valley", "Crypt", "Island"];

export const helloWorld: Project = new Map([
  [
    "Hello.java",
    'public class Hello {\n    public static void main(String[] args) {\n        System.out.println("Hello, world");\n    }\n}\n',
  ],
]);

export function countLines(texts: Iterable<string>): number {
  return [...texts].reduce((sum, text) => sum + text.split("\n").length - 1, 0);
}

function readPackage(name: string): [file: string, text: string][] {
  return readdirSync(join(gameFolder, name))
    .sort()
    .map((file) => [file, readFileSync(join(gameFolder, name, file), "utf8")]);
}

/**
 * A game of at least this many lines, all reached from `Main`. Each region is a package with its own selection of the
 * classes in `game/features`, under other names and with other constants.
 */
export function generateProject(lines: number): Project {
  const project: Project = new Map(readPackage("core").map(([file, text]) => [`core/${file}`, text]));
  const features = readPackage("features");
  const regions: string[] = [];
  let seed = 1;
  const below = (limit: number): number => (seed = (seed * 48271) % 2147483647) % limit;
  for (let index = 0; countLines(project.values()) < lines; index++) {
    const name = `${climates[index % 10]}${places[(index + Math.floor(index / 10)) % 10]}${Math.floor(index / 100) || ""}`;
    const packageName = `regions.${name.toLowerCase()}`;
    const folder = packageName.replace(".", "/");
    const classes = features
      .filter((_, position) => index === 0 || position === index % features.length || below(3) > 0)
      .map(([file, text]) => {
        const varied = text
          .replace("package features;", `package ${packageName};`)
          .replace(/(?<=static final int \w+ = )\d+/g, (value) => `${Number(value) + below(Number(value))}`);
        project.set(`${folder}/${file.replace("Sample", name)}`, varied.replaceAll("Sample", name));
        return file.replace("Sample", name).replace(".java", "");
      });
    project.set(`${folder}/${name}.java`, regionClass(packageName, name, classes));
    regions.push(`${packageName}.${name}`);
  }
  return project.set("Main.java", mainClass(regions));
}

function regionClass(packageName: string, name: string, classes: readonly string[]): string {
  return `package ${packageName};

import core.Feature;
import java.util.List;

public final class ${name} {
    public static void install(List<Feature> features) {
${classes.map((one) => `        features.add(new ${one}());`).join("\n")}
    }
}
`;
}

function mainClass(regions: readonly string[]): string {
  return `import core.Feature;
import core.World;
import java.util.ArrayList;
import java.util.List;

public class Main {
    public static void main(String[] args) {
        World world = new World();
        List<String> events = new ArrayList<>();
        world.listen(events::add);
        List<Feature> features = new ArrayList<>();
${regions.map((region) => `        ${region}.install(features);`).join("\n")}
        while (world.frame() < 30) {
            features.forEach(feature -> feature.update(world));
            world.step();
        }
        for (Feature feature : features) {
            System.out.println(feature.report());
        }
        System.out.println(events.size() + " events");
    }
}
`;
}

export function writeProject(folder: string, project: Project): void {
  for (const [path, text] of project) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}
