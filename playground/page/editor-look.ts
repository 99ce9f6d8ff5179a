import { syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, lineNumbers } from "@codemirror/view";
import { tagHighlighter, tags } from "@lezer/highlight";

const highlighter = tagHighlighter([
  { tag: tags.keyword, class: "keyword" },
  { tag: [tags.string, tags.character], class: "string" },
  { tag: [tags.number, tags.bool, tags.null], class: "literal" },
  { tag: [tags.typeName, tags.standard(tags.variableName)], class: "type" },
  { tag: tags.comment, class: "comment" },
]);

/** What both editors share. The colours are in the style sheet, which follows the system's scheme. */
export function editorLook(label: string): Extension {
  return [
    lineNumbers(),
    highlightSpecialChars(),
    syntaxHighlighting(highlighter),
    EditorView.contentAttributes.of({ "aria-label": label }),
  ];
}
