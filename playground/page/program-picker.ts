import type { SavedProgram } from "./storage.js";
import type { Workspace } from "./workspace.js";

/** The menu of the user's programs and the examples. An option's value is a program's id or an example's title. */
export class ProgramPicker {
  constructor(
    private readonly menu: HTMLSelectElement,
    private readonly workspace: Workspace,
    onOpen: () => void,
  ) {
    menu.onchange = (): void => {
      const saved = workspace.programs.find(menu.value);
      const chosen = saved ?? EXAMPLES.find(({ title }) => title === menu.value);
      if (chosen) workspace.open(chosen.source, saved);
      onOpen();
    };
  }

  refresh(): void {
    const { programs, saved, source } = this.workspace;
    const own = programs.list().map((program) => new Option(titleOf(program), program.id));
    const examples = EXAMPLES.map(({ title }) => new Option(title));
    const unlisted = Object.assign(new Option(saved ? "Deleted in another tab" : "From a link", ""), { hidden: true });
    this.menu.replaceChildren(unlisted, ...group("Your programs", own), ...group("Examples", examples));
    this.menu.value = saved?.id ?? EXAMPLES.find((example) => example.source === source)?.title ?? "";
    if (this.menu.selectedIndex < 0) this.menu.value = "";
  }
}

function group(label: string, options: readonly HTMLOptionElement[]): HTMLOptGroupElement[] {
  const element = Object.assign(document.createElement("optgroup"), { label });
  element.append(...options);
  return options.length > 0 ? [element] : [];
}

/** The name of the first class, and the time of the last edit. */
export function titleOf({ source, time }: SavedProgram): string {
  const name = /^[\w \t]*?\b(?:class|record|enum|interface) +([\p{L}\p{N}_$]+)/mu.exec(source)?.[1] ?? "Main";
  const date = new Date(time).toLocaleString([], {
    month: "short",
    day: "numeric",
    hour: "numeric",
    minute: "2-digit",
  });
  return `${name}, ${date}`;
}
