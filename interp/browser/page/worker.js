// Starts the Go program, which then takes over the messages.
import { BrotliDecStream, BrotliStreamResultCode, initSync } from "brotli-dec-wasm/web";
import "generated/wasm_exec.js";

// Go's last words say why it died. It writes them to the standard error.
let lastWords = "";
const decoder = new TextDecoder();
fs.writeSync = (_, bytes) => {
  lastWords = (lastWords + decoder.decode(bytes)).slice(0, 2000);
  return bytes.length;
};

const die = (error) => postMessage(JSON.stringify({ death: lastWords || String(error) }));

// The engine is compiled piece by piece as it is unpacked. Unpacking it whole would copy 20 MB several times.
function unpacked(packed) {
  const brotli = new BrotliDecStream();
  const pull = (out) => {
    const step = brotli.dec(packed.subarray(0, 1 << 16), 1 << 18);
    packed = packed.subarray(step.input_offset);
    out.enqueue(step.buf);
    if (step.code === BrotliStreamResultCode.ResultSuccess) out.close();
    else if (step.code === BrotliStreamResultCode.NeedsMoreInput && packed.length === 0) throw new Error("its file is cut off");
    step.free();
  };
  return new Response(new ReadableStream({ pull }), { headers: { "Content-Type": "application/wasm" } });
}

onmessage = async ({ data: { engine, brotli, memory } }) => {
  try {
    initSync({ module: brotli });
    const go = new Go();
    go.argv = ["diq", memory];
    go.exit = die;
    const { instance } = await WebAssembly.instantiateStreaming(unpacked(new Uint8Array(engine)), go.importObject);
    await go.run(instance);
  } catch (error) {
    die(error);
  }
};
