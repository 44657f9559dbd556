// A session that outlives its workers.
//
// A computation lets messages in many times a second, so Stop and the limit on memory mostly end it as at the prompt,
// and nothing is lost. But a worker may be deaf in one long step, or the browser may refuse it memory. So the page
// keeps the session's state after each cell, and gives that to a new worker. A state that is too large to write in a
// second is not kept; the cells since the last one are run again instead.
import { Death, Thread } from "./thread.js";

const patience = 2000; // milliseconds for a worker to obey Stop
const unanswered = "Stop went unanswered";

export class Engine {
  #thread = new Thread();
  #queue = Promise.resolve();
  #given; // files that each session starts with, in base64
  #kept; // a state, and the files that had been written by then
  #since = []; // the cells that have run after it
  #keeping = false;
  #tooSlow = false; // writing the state has made the worker deaf
  #running = null;
  /** The files that the session has written. */
  files = {};
  ready = this.#thread.ready;

  constructor(files) {
    this.#given = { ...files };
    this.reset();
  }

  /** Asks for what changes nothing, even during a cell. The answer is undefined if the worker dies. */
  ask(op, fields) {
    return this.#thread.ask(op, fields).catch(() => {});
  }

  /** Adds a file for scripts to read. */
  give(name, base64) {
    const files = { [name]: base64 };
    this.#given = { ...this.#given, ...files };
    this.ask("files", { files });
  }

  /** Starts an empty session. */
  reset() {
    this.stop();
    return this.#inTurn(() => this.#forget());
  }

  /** Runs a cell, and returns its failure or null. The listener gets its outputs and progress. */
  run(cell, listener) {
    const running = (this.#running = { stopped: false, listener });
    const failure = this.#inTurn(() => this.#run(cell, running)).finally(() => {
      clearTimeout(running.timer);
      if (this.#running === running) this.#running = null;
    });
    this.#inTurn(() => this.#keep());
    return failure;
  }

  stop() {
    const running = this.#running;
    if (!running || running.stopped) return;
    running.stopped = true;
    if (!running.begun && !this.#keeping) return;
    const thread = this.#thread;
    this.ask("stop");
    running.timer = setTimeout(() => thread.end(unanswered), patience);
  }

  #inTurn(work) {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => {});
    return result;
  }

  async #run(cell, running) {
    await this.ready;
    const { stopped } = running;
    const { death } = this.#thread;
    if (death && !(await this.#revive(running))) return failureOf(death, false);
    if (stopped || running.stopped) return { interrupted: true, report: "interrupted" };
    try {
      running.begun = true;
      const failure = await this.#execute(cell, running.listener);
      this.#since.push({ ...cell, repeatable: !failure?.interrupted && !failure?.message.startsWith("out of memory") });
      return failure;
    } catch (error) {
      if (!(error instanceof Death)) throw error;
      return failureOf(error, await this.#revive(running));
    }
  }

  async #execute(cell, listener) {
    const { failure, files } = await this.#thread.ask("run", cell, listener);
    this.files = { ...this.files, ...files };
    return failure;
  }

  async #keep() {
    if (this.#since.length === 0 || this.#tooSlow) return;
    const start = performance.now();
    this.#keeping = true;
    const state = await this.ask("state");
    this.#keeping = false;
    this.#tooSlow = !state && (this.#thread.death || performance.now() - start > patience);
    if (state) [this.#kept, this.#since] = [{ state, files: this.files }, []];
  }

  /** Starts a worker, and reports whether it has all the values. If not, it has none. */
  async #revive(running) {
    clearTimeout(running.timer);
    running.listener({ progress: "bringing back the earlier cells' values" });
    this.#thread = new Thread();
    await this.#thread.ready.catch(() => {}); // the next request tells of it
    Object.assign(running, { begun: true, stopped: false }); // another Stop gives the values up
    try {
      let whole = await this.#restore();
      for (const cell of this.#since.filter((cell) => cell.repeatable)) {
        whole &&= !(await this.#execute(cell))?.interrupted;
      }
      if (whole) return true;
    } catch (error) {
      if (!(error instanceof Death)) throw error;
    }
    clearTimeout(running.timer);
    await this.#forget();
    return false;
  }

  #restore() {
    this.files = this.#kept.files;
    return this.#thread.ask("reset", { state: this.#kept.state, files: { ...this.#given, ...this.files } });
  }

  #forget() {
    if (this.#thread.death) this.#thread = new Thread();
    [this.#kept, this.#since, this.#tooSlow] = [{ files: {} }, [], false];
    return this.#restore().catch(() => {}); // the next cell tells of it
  }
}

function failureOf(death, restored) {
  const interrupted = death.message === unanswered;
  let cause = `the engine has ended: ${death.message.split("\n")[0]}`;
  if (interrupted) cause = "interrupted";
  else if (/out of memory|cannot allocate/i.test(death.message)) cause = "out of memory: the browser gives no more";
  const after = restored ? "The values are as they were before this cell." : "The earlier values could not be brought back, so run their cells again.";
  return { interrupted, report: `${cause}\n${after}` };
}
