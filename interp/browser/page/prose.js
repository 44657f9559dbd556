// The comment that opens a cell is set as a paragraph, unless the cursor is in it.
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, WidgetType } from "@codemirror/view";
import { element } from "./dom.js";

/** Returns where the opening comment ends, or 0. */
export function proseEnd(doc) {
  let end = 0;
  for (let n = 1; n <= doc.lines && doc.line(n).text.startsWith("//"); n++) end = doc.line(n).to;
  return end;
}

// A line break is kept after a short line, and before an item or an indented line.
function paragraphs(comment) {
  const lines = comment.split("\n").map((line) => line.replace(/^\/\/ ?/, ""));
  const rows = [];
  let inItem = false;
  lines.forEach((line, i) => {
    const item = /^(\d+\.|-) /.test(line);
    if (i === 0 || item || lines[i - 1].length < 50 || (line.startsWith(" ") && !inItem)) {
      rows.push(line);
      inItem = item;
    } else {
      rows.push(`${rows.pop()} ${line.trim()}`);
    }
  });
  return rows;
}

class Prose extends WidgetType {
  constructor(comment) {
    super();
    this.comment = comment;
  }

  eq(other) {
    return other.comment === this.comment;
  }

  toDOM(view) {
    const ondblclick = () => {
      view.dispatch({ selection: { anchor: proseEnd(view.state.doc) } });
      view.focus();
    };
    return element("div", { className: "prose", ondblclick }, ...paragraphs(this.comment).map((row) => element("p", {}, row)));
  }
}

const focusChange = StateEffect.define();

const focused = StateField.define({
  create: () => false,
  update: (was, { effects }) => effects.find((effect) => effect.is(focusChange))?.value ?? was,
});

export const prose = [
  focused,
  EditorView.focusChangeEffect.of((_, focusing) => focusChange.of(focusing)),
  EditorView.decorations.compute(["doc", "selection", focused], (state) => {
    const end = proseEnd(state.doc);
    if (end === 0 || (state.field(focused) && state.selection.main.from <= end)) return Decoration.none;
    return Decoration.set(Decoration.replace({ widget: new Prose(state.sliceDoc(0, end)), block: true }).range(0, end));
  }),
];
