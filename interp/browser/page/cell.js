// A cell: its source, its buttons and its outputs. The sheet decides what the buttons and keys do.
import { button, element } from "./dom.js";
import { markFault, newEditor } from "./editor.js";
import { addFailure, addOutput } from "./outputs.js";
import { proseEnd } from "./prose.js";

export class Cell {
  #outputs = element("div", { className: "outputs" });
  #progress = element("div", { className: "progress" });
  #number = element("span", { className: "number" });
  #ran; // the number and the source of its last run

  constructor(sheet, source) {
    this.view = newEditor(sheet.engine, source, this.#keys(sheet), () => {
      this.#classify();
      sheet.changed();
    });
    const tools = element(
      "div",
      { className: "tools" },
      button("?", "Help on the name at the cursor (F1)", () => sheet.help(this), "sign"),
      button("↑", "Move the cell up", () => sheet.move(this, -1), "sign"),
      button("↓", "Move the cell down", () => sheet.move(this, 1), "sign"),
      button("+", "Add a cell below", () => sheet.addAfter(this).focus(), "sign"),
      button("×", "Delete the cell", () => sheet.remove(this), "sign"),
    );
    const run = button(this.#number, "Run the cell (Shift-Enter)", () => (this.state === "running" ? sheet.stop() : sheet.run(this)), "run");
    this.node = element("section", { className: "cell" }, this.view.dom, run, tools, this.#outputs, this.#progress);
    for (const event of ["focusin", "click"]) this.node.addEventListener(event, () => sheet.select(this));
    this.#outputs.setAttribute("aria-live", "polite");
    this.#classify();
    if (source.startsWith("// Answers\n")) this.#fold();
  }

  get source() {
    return this.view.state.doc.toString();
  }

  /** It is "queued", "running" or "". */
  get state() {
    return this.node.dataset.state ?? "";
  }

  set state(state) {
    this.node.dataset.state = state;
    this.#progress.textContent = "";
    this.node.querySelector(".run").title = state === "running" ? "Stop" : "Run the cell (Shift-Enter)";
    this.node.querySelector(".run").ariaLabel = this.node.querySelector(".run").title;
  }

  get isProse() {
    const { doc } = this.view.state;
    return doc.length > 0 && proseEnd(doc) === doc.length;
  }

  focus() {
    this.#unfold();
    this.view.focus();
    this.view.dispatch({ selection: { anchor: this.view.state.doc.length }, scrollIntoView: true });
  }

  /** Clears the outputs, for a run with that number if there is one. */
  clear(number) {
    this.#ran = { number, source: this.source };
    this.#number.textContent = number ?? "";
    this.#outputs.replaceChildren();
    markFault(this.view, null);
    if (number) this.#unfold();
  }

  show({ output, progress }) {
    if (output) addOutput(this.#outputs, output);
    if (progress) this.#progress.textContent = progress;
  }

  fail(failure) {
    addFailure(this.#outputs, failure);
  }

  /** Marks a failure that lies in this cell, though another may have called it. */
  mark(failure) {
    if (failure.cell && this.#ran?.number === failure.cell && this.#ran.source === this.source) markFault(this.view, failure);
  }

  #classify() {
    this.node.classList.toggle("only-prose", this.isProse);
  }

  // A lesson's answers wait until they are asked for.
  #fold() {
    this.node.classList.add("folded");
    this.node.prepend(button("Show the answers", "Show the answers", () => this.focus(), "unfold"));
  }

  #unfold() {
    this.node.classList.remove("folded");
    this.node.querySelector(".unfold")?.remove();
  }

  reach() {
    const unfold = this.node.querySelector(".unfold");
    if (unfold) unfold.focus();
    else this.focus();
  }

  #keys(sheet) {
    const always = (act) => () => {
      act();
      return true;
    };
    const runThen = (next) =>
      always(() => {
        sheet.run(this);
        next()?.reach();
      });
    return {
      "Shift-Enter": runThen(() => sheet.beside(this, 1) ?? sheet.addAfter(this)),
      "Alt-Enter": runThen(() => sheet.addAfter(this)),
      "Mod-Enter": runThen(() => null),
      F1: always(() => sheet.help(this)),
      "Mod-i": always(() => sheet.help(this)),
      ArrowUp: () => this.#leave(sheet, -1),
      ArrowDown: () => this.#leave(sheet, 1),
      Backspace: () => this.source === "" && always(() => sheet.remove(this))(),
    };
  }

  // From the first or last row, an arrow goes to the next cell. The opening comment is passed as one row.
  #leave(sheet, step) {
    const { view } = this;
    const cursor = view.state.selection.main;
    const top = (position) => view.coordsAtPos(position)?.top;
    const end = proseEnd(view.state.doc);
    const first = end > 0 && cursor.head > end ? end + 1 : 0;
    const other = sheet.beside(this, step);
    if (!other || top(cursor.head) !== top(step < 0 ? first : view.state.doc.length)) return false;
    other.reach();
    return true;
  }
}
