// A cell's editor. It knows no syntax: the engine highlights, completes and helps, as it does at the prompt.
import { acceptCompletion, autocompletion, currentCompletions, moveCompletionSelection, selectedCompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, ViewPlugin, WidgetType, keymap, placeholder } from "@codemirror/view";
import { element, reflowed } from "./dom.js";
import { prose } from "./prose.js";

/** Returns a field of decorations, which `carry` takes over an edit, and the function that sets them. */
function decorations(carry) {
  const effect = StateEffect.define();
  const field = StateField.define({
    create: () => Decoration.none,
    update: (set, change) => change.effects.find((e) => e.is(effect))?.value ?? (change.docChanged ? carry(set, change.changes) : set),
    provide: (field) => EditorView.decorations.from(field),
  });
  return [field, (view, ranges) => view.dispatch({ effects: effect.of(Decoration.set(ranges)) })];
}

const [colours, setColours] = decorations((set, changes) => set.map(changes));
const [fault, setFault] = decorations(() => Decoration.none);

const highlighter = (engine) =>
  ViewPlugin.define((view) => {
    const paint = async () => {
      const { doc } = view.state;
      const spans = await engine.ask("highlight", { code: doc.toString() });
      if (view.state.doc === doc) setColours(view, (spans ?? []).map((s) => Decoration.mark({ class: s.class }).range(s.from, s.to)));
    };
    paint();
    return { update: (update) => update.docChanged && paint() };
  });

class Gap extends WidgetType {
  toDOM() {
    return element("span", { className: "fault" }, "\u00a0");
  }
}

/** Marks the place of a failure until the next edit. Without one, it clears the mark. */
export function markFault(view, failure) {
  if (!failure || failure.line > view.state.doc.lines) return setFault(view, []);
  const line = view.state.doc.line(failure.line);
  const offset = (characters) => line.from + [...line.text].slice(0, characters).join("").length;
  const [from, to] = [offset(failure.column - 1), offset(failure.column - 1 + failure.length)];
  const mark = from < to ? Decoration.mark({ class: "fault", attributes: { title: failure.message } }) : Decoration.widget({ widget: new Gap(), side: 1 });
  setFault(view, [mark.range(from, to)]);
}

const completer = (engine) => async (context) => {
  const answer = await engine.ask("complete", { before: context.state.sliceDoc(0, context.pos) });
  if (!answer?.names?.length) return null;
  const { start, names } = answer;
  if (!context.explicit && (start.length < 3 || (names.length === 1 && names[0] === start))) return null;
  const info = async ({ label }) => {
    const help = await engine.ask("help", { code: label });
    return help ? element("pre", {}, reflowed(help)) : null;
  };
  return { from: context.pos - start.length, options: names.map((label) => ({ label, info })), filter: false };
};

// Tab takes a completion if there is one, and otherwise moves the focus on as everywhere.
function takeCompletion(view) {
  if (currentCompletions(view.state).length === 0) return false;
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
  acceptCompletion(view);
  return true;
}

/** Each of `keys` reports whether it has acted. */
export function newEditor(engine, doc, keys, onchange) {
  const bindings = Object.entries({ ...keys, Tab: takeCompletion }).map(([key, run]) => ({ key, run }));
  return new EditorView({
    doc,
    extensions: [
      keymap.of([...bindings, ...defaultKeymap, ...historyKeymap]),
      autocompletion({ override: [completer(engine)], selectOnOpen: false, icons: false, interactionDelay: 0 }),
      history(),
      placeholder("Type here, as in 2^100; or help;"),
      prose,
      colours,
      fault,
      highlighter(engine),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Cell" }),
      EditorView.updateListener.of((update) => update.docChanged && onchange()),
    ],
  });
}
