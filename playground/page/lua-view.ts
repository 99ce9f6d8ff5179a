import { standardKeymap } from "@codemirror/commands";
import { StreamLanguage } from "@codemirror/language";
import { lua } from "@codemirror/legacy-modes/mode/lua";
import { Compartment, EditorState } from "@codemirror/state";
import { Decoration, EditorView, keymap } from "@codemirror/view";
import type { Listing } from "../messages.js";
import { editorLook } from "./editor-look.js";
import type { LineRange } from "./java-editor.js";

const mappedLine = Decoration.line({ class: "mapped" });

/** The generated Lua, in which the lines that came from some Java can be highlighted. */
export class LuaView {
  private readonly highlights = new Compartment();
  private readonly view: EditorView;
  private javaLines: readonly number[] = [];

  constructor(parent: HTMLElement) {
    const extensions = [
      editorLook("Generated Lua"),
      StreamLanguage.define(lua),
      EditorState.readOnly.of(true),
      // It takes a cursor, so that Select All stays inside it, but a phone need not show its keyboard for it.
      EditorView.contentAttributes.of({ inputmode: "none" }),
      keymap.of(standardKeymap),
      this.highlights.of([]),
    ];
    this.view = new EditorView({ parent, extensions });
  }

  /** A bundle starts with the runtime, so this scrolls to the Lua of the selection, or else of the program. */
  show(listing: Listing, selected: LineRange): void {
    this.javaLines = listing.javaLines;
    const changes = { from: 0, to: this.view.state.doc.length, insert: listing.lua };
    this.view.dispatch({ changes, effects: this.highlights.reconfigure([]) });
    const starts = this.startsOf(selected);
    this.mark(starts);
    const start = starts.at(0) ?? this.startsOf({ first: 1, last: Infinity }).at(0) ?? 0;
    this.view.dispatch({ effects: EditorView.scrollIntoView(start, { y: "start", yMargin: 60 }) });
  }

  highlight(selected: LineRange): void {
    const starts = this.startsOf(selected);
    this.mark(starts);
    if (starts.length > 0) this.view.dispatch({ effects: EditorView.scrollIntoView(starts[0], { yMargin: 60 }) });
  }

  /** After an edit, the map no longer fits the Java. */
  forgetMap(): void {
    this.javaLines = [];
    this.mark([]);
  }

  private startsOf({ first, last }: LineRange): number[] {
    const { doc } = this.view.state;
    return this.javaLines.flatMap((line, index) => (line >= first && line <= last ? [doc.line(index + 1).from] : []));
  }

  private mark(starts: readonly number[]): void {
    const lines = Decoration.set(starts.map((start) => mappedLine.range(start)));
    this.view.dispatch({ effects: this.highlights.reconfigure(EditorView.decorations.of(lines)) });
  }
}
