// Starts the Go program, which then takes over the messages.
import { decompress, initSync } from "brotli-dec-wasm/web";
import "generated/wasm_exec.js";

// Go's last words say why it died. It writes them to the standard error.
let lastWords = "";
const decoder = new TextDecoder();
fs.writeSync = (_, bytes) => {
  lastWords = (lastWords + decoder.decode(bytes)).slice(0, 2000);
  return bytes.length;
};

const die = (error) => postMessage(JSON.stringify({ death: lastWords || String(error) }));

onmessage = async ({ data: { engine, brotli, memory } }) => {
  try {
    initSync({ module: brotli });
    const go = new Go();
    go.argv = ["diq", memory];
    go.exit = die;
    const { instance } = await WebAssembly.instantiate(decompress(new Uint8Array(engine)), go.importObject);
    await go.run(instance);
  } catch (error) {
    die(error);
  }
};
