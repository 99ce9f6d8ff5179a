import { fragmentOf, sourceIn } from "./link.js";
import { type SavedProgram, SavedPrograms } from "./storage.js";

/** What an entry of the tab's history holds beside its address. An entry that the page has not yet seen has null. */
type Visit = { readonly savedId: string | undefined } | null;

/**
 * The open program, the user's saved ones and the address. Opening a program changes none: the first edit of an example
 * or of a link makes a new saved program, and later edits go to that one.
 */
export class Workspace {
  readonly programs = new SavedPrograms();
  source = "";
  /** Undefined for an example or a link that has not been edited. */
  saved: SavedProgram | undefined;

  /** Opens what the address stands for. Returns false for a damaged link, and then opens the last saved program. */
  openAddress(): boolean {
    const visit = history.state as Visit;
    const all = this.programs.list();
    const latest = all.at(0)?.source ?? EXAMPLES[0].source;
    // The address is brought up to date only when typing pauses, so the saved program may be newer.
    let source = all.find(({ id }) => id === visit?.savedId)?.source;
    let isWhole = true;
    try {
      source ??= sourceIn(location.hash) ?? (visit ? EXAMPLES[0].source : latest);
    } catch {
      [source, isWhole] = [latest, false];
    }
    this.source = source;
    this.saved = all.find(({ id }) => id === visit?.savedId) ?? all.find((program) => program.source === source);
    return isWhole;
  }

  /** The browser's Back button leads to the program that was open before. */
  open(source: string, saved?: SavedProgram): void {
    this.updateAddress();
    [this.source, this.saved] = [source, saved];
    history.pushState(this.visit(), "", this.address());
  }

  edit(source: string): void {
    const previous = this.saved;
    this.source = source;
    this.saved = this.programs.save(source, previous);
    if (this.saved.id !== previous?.id || !this.programs.isStored(this.saved)) this.updateAddress();
  }

  /** Deletes the open program, and opens the last edited of the others. */
  remove(): void {
    if (this.saved) this.programs.remove(this.saved);
    this.saved = this.programs.list().at(0);
    this.source = this.saved?.source ?? EXAMPLES[0].source;
    this.updateAddress();
  }

  /** Makes the address a link to the open program. */
  updateAddress(): void {
    try {
      history.replaceState(this.visit(), "", this.address());
    } catch {
      // Browsers limit how often an address may change and how long it may be, and neither must stop the editing.
    }
  }

  private visit(): Visit {
    return { savedId: this.saved && this.programs.isStored(this.saved) ? this.saved.id : undefined };
  }

  private address(): string {
    return this.source === EXAMPLES[0].source ? location.href.split("#")[0] : fragmentOf(this.source);
  }
}
