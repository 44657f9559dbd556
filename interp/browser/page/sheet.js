// The cells on the page, and the order in which they run.
import { Cell } from "./cell.js";
import { byId, notify, reflowed } from "./dom.js";

export class Sheet {
  #cells = [];
  #queue = [];
  #running = null;
  #count = 0;

  /** `changed` is called after each edit, and `ran` after each cell. */
  constructor(engine, { changed, ran }) {
    Object.assign(this, { engine, changed, ran });
  }

  get sources() {
    return this.#cells.map((cell) => cell.source);
  }

  /** Shows other cells, in a new session. */
  load(sources) {
    this.#restart();
    for (const cell of this.#cells) cell.view.destroy();
    this.#cells = (sources.length > 0 ? sources : [""]).map((source) => new Cell(this, source));
    byId("cells").replaceChildren(...this.#cells.map((cell) => cell.node));
  }

  focus() {
    this.#cells[0].focus();
  }

  select(current) {
    for (const cell of this.#cells) cell.node.classList.toggle("current", cell === current);
  }

  beside(cell, step) {
    return this.#cells[this.#cells.indexOf(cell) + step];
  }

  addAfter(cell = this.#cells.at(-1)) {
    return this.#insert(new Cell(this, ""), this.#cells.indexOf(cell) + 1);
  }

  move(cell, step) {
    const [other, at] = [this.beside(cell, step), this.#cells.indexOf(cell)];
    if (!other) return;
    this.#cells.splice(at + step, 1); // the other one moves, so that the focus stays
    this.#insert(other, at);
  }

  remove(cell) {
    const [cells, at] = [this.#cells, this.#cells.indexOf(cell)];
    (this.beside(cell, -1) ?? this.beside(cell, 1) ?? this.addAfter(cell)).reach();
    if (cell.state) this.stop();
    cells.splice(at, 1);
    cell.node.remove();
    this.changed();
    if (cell.source) notify("The cell is deleted.", "Undo", () => this.#insert(cell, Math.min(at, cells.length)).focus());
  }

  #insert(cell, at) {
    byId("cells").insertBefore(cell.node, this.#cells[at]?.node ?? null);
    this.#cells.splice(at, 0, cell);
    this.changed();
    return cell;
  }

  async help(cell) {
    const before = cell.view.state.sliceDoc(0, cell.view.state.selection.main.head);
    const help = await this.engine.ask("help", { code: cell.source, before });
    byId("help-text").textContent = reflowed(help ?? "") || "Put the cursor on a name, or inside a call. Run help; for a list of the builtins, and ??WORD to search.";
    byId("help").hidden = false;
  }

  run(...cells) {
    for (const cell of cells.filter((cell) => !cell.state && !cell.isProse && cell.source.trim())) {
      cell.state = "queued";
      this.#queue.push(cell);
    }
    if (!this.#running) this.#work();
  }

  /** Runs the sheet as its file would run, from an empty session. */
  runAll() {
    this.#restart();
    for (const cell of this.#cells) cell.clear();
    this.run(...this.#cells);
  }

  stop() {
    this.#dropQueue();
    this.engine.stop();
  }

  #dropQueue() {
    for (const cell of this.#queue.splice(0)) cell.state = "";
  }

  // What was running is disowned, so that its end changes nothing.
  #restart() {
    this.#dropQueue();
    if (this.#running) this.#running.cell.state = "";
    this.#setRunning(null);
    this.#count = 0;
    this.engine.reset().then(this.ran);
  }

  #setRunning(running) {
    this.#running = running;
    byId("stop").disabled = !running;
    byId("cells").ariaBusy = Boolean(running);
  }

  async #work() {
    for (let cell; (cell = this.#queue.shift()); ) {
      const running = { cell };
      this.#setRunning(running);
      cell.clear(++this.#count);
      cell.state = "running";
      const request = { number: this.#count, code: cell.source };
      const failure = await this.engine
        .run(request, (message) => this.#running === running && cell.show(message))
        .catch((error) => ({ report: `the engine could not be loaded: ${error.message}` }));
      if (this.#running !== running) return;
      cell.state = "";
      if (failure) this.#fail(cell, failure);
      this.ran();
    }
    this.#setRunning(null);
  }

  #fail(failed, failure) {
    if (this.#queue.length > 0) failed.node.scrollIntoView({ block: "nearest" });
    this.#dropQueue();
    failed.fail(failure);
    for (const cell of this.#cells) cell.mark(failure);
  }
}
