import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { java } from "@codemirror/lang-java";
import { bracketMatching, indentOnInput, indentUnit } from "@codemirror/language";
import { type Diagnostic as Mark, lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightActiveLine, keymap } from "@codemirror/view";
import { type Diagnostic, severityOf } from "../../src/diagnostics/diagnostics.js";
import { editorLook } from "./editor-look.js";
import { errorRange } from "./error-range.js";

export interface LineRange {
  readonly first: number;
  readonly last: number;
}

interface Listeners {
  edit(): void;
  select(): void;
  run(): void;
}

export class JavaEditor {
  private readonly extensions: Extension;
  private readonly view: EditorView;

  constructor(parent: HTMLElement, listeners: Listeners) {
    const run = (): boolean => {
      listeners.run();
      return true;
    };
    this.extensions = [
      editorLook("Java source"),
      EditorView.contentAttributes.of({ "aria-describedby": "keys" }),
      java(),
      history(),
      indentUnit.of("    "),
      indentOnInput(),
      bracketMatching(),
      highlightActiveLine(),
      lintGutter(),
      keymap.of([{ key: "Mod-Enter", run }, ...defaultKeymap, ...historyKeymap, indentWithTab]),
      EditorView.updateListener.of((update) => {
        if (update.docChanged) listeners.edit();
        else if (update.selectionSet) listeners.select();
      }),
    ];
    this.view = new EditorView({ parent });
  }

  get source(): string {
    return this.view.state.doc.toString();
  }

  get selectedLines(): LineRange {
    const { doc, selection } = this.view.state;
    const { from, to } = selection.main;
    // A selection that ends at the start of a line holds nothing of that line.
    return { first: doc.lineAt(from).number, last: doc.lineAt(Math.max(from, to - 1)).number };
  }

  /** Starts a new history, so that undoing never leads back into another program or to an empty editor. */
  open(source: string): void {
    this.view.setState(EditorState.create({ doc: source, extensions: this.extensions }));
    this.view.dispatch({ scrollIntoView: true });
  }

  mark(diagnostics: readonly Diagnostic[]): void {
    const marks = diagnostics.map((diagnostic) => this.markOf(diagnostic));
    this.view.dispatch(setDiagnostics(this.view.state, marks));
  }

  private markOf(diagnostic: Diagnostic): Mark {
    const { line, column, code, message, hint } = diagnostic;
    const { state } = this.view;
    const span = state.doc.line(Math.min(line, state.doc.lines));
    const { from, to } = errorRange(state, Math.min(span.from + column - 1, span.to));
    return {
      from,
      to,
      severity: severityOf(diagnostic),
      source: code,
      message: hint ? `${message}\nhint: ${hint}` : message,
    };
  }
}
