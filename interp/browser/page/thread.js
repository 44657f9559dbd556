// A worker with the Go program in it. ../engine.go lists its operations.
import workerSource from "generated/worker.txt";

// These are kept, so that a new worker needs no network.
const script = URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));
const parts = Promise.all(["engine.bin", "brotli.wasm"].map(load));

async function load(name) {
  const response = await fetch(new URL(name, import.meta.url));
  if (!response.ok) throw new Error(`${response.url} gave the status ${response.status}`);
  return response.arrayBuffer();
}

// WebAssembly can address 4 GB, and a phone ends the whole page well before that.
const memory = `${Math.min(2048, 256 * (navigator.deviceMemory ?? 4))}M`;

/** The error of all that is asked of a dead worker. */
export class Death extends Error {}

export class Thread {
  #worker = new Worker(script);
  #waiting = new Map();
  #last = 0;
  death = null;

  constructor() {
    this.#worker.onmessage = ({ data }) => this.#receive(JSON.parse(data));
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.end(event.message ?? "the worker could not start");
    };
    this.ready = this.#expect(0);
    parts.then(([engine, brotli]) => this.#worker.postMessage({ engine, brotli, memory })).catch((error) => this.end(error.message));
  }

  /** Returns the answer. The listener gets each message before it. */
  async ask(op, fields, listener) {
    await this.ready;
    if (this.death) throw this.death;
    this.#worker.postMessage(JSON.stringify({ id: ++this.#last, op, ...fields }));
    return this.#expect(this.#last, listener);
  }

  end(reason) {
    this.death ??= new Death(reason);
    this.#worker.terminate();
    for (const { reject } of this.#waiting.values()) reject(this.death);
    this.#waiting.clear();
  }

  #expect(id, listener) {
    return new Promise((resolve, reject) => this.#waiting.set(id, { resolve, reject, listener }));
  }

  #receive(message) {
    if ("death" in message) return this.end(message.death);
    const waiting = this.#waiting.get(message.id);
    if (!message.done) return waiting?.listener?.(message);
    this.#waiting.delete(message.id);
    waiting?.resolve(message.answer);
  }
}
