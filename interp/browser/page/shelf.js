// The sheets: the lessons and examples that come with the site, and what the browser's storage holds.
// A sheet has a title, a file's name and cells. Its id is the fragment of its address.
import shipped from "generated/shelf.json";
import { fromBase64, toBase64 } from "./dom.js";

export const { lessons, examples, files, version } = shipped;

const prefix = "diq:";

export const original = (id) => [...lessons, ...examples].find((sheet) => sheet.id === id);

function checked({ title, file, cells }) {
  if (![title, file, ...cells].every((text) => typeof text === "string") || !Array.isArray(cells)) throw new Error("this is no sheet");
  return { title: title.slice(0, 200), file: file.slice(0, 200), cells };
}

// A browser may forbid storage, and anything may be in it.
function attempt(work) {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export const stored = (id) => attempt(() => ({ id, ...checked(JSON.parse(localStorage.getItem(prefix + id))) }));
export const find = (id) => stored(id) ?? original(id);
export const forget = (id) => attempt(() => localStorage.removeItem(prefix + id));

/** Reports whether there was room. */
export const store = ({ id, ...sheet }) => attempt(() => (localStorage.setItem(prefix + id, JSON.stringify(sheet)), true));

export const lastId = () => attempt(() => localStorage.getItem("diq-last"));
export const setLastId = (id) => attempt(() => localStorage.setItem("diq-last", id));

/** Returns the user's own sheets, the oldest first. */
export function own() {
  const keys = attempt(() => Object.keys(localStorage)) ?? [];
  const ids = keys.filter((key) => key.startsWith(`${prefix}sheet=`)).map((key) => key.slice(prefix.length));
  return ids.sort().map(stored).filter(Boolean);
}

/** Returns one of the user's own sheets with that content, which is new unless there is one already. */
export function adopt(sheet) {
  const same = own().find((other) => JSON.stringify(checked(other)) === JSON.stringify(checked(sheet)));
  return same ?? { id: `sheet=${Date.now().toString(36)}`, ...sheet };
}

// A link holds a sheet as JSON, deflated, in base64url.
const longestSheet = 4 << 20;

export async function toLink(sheet) {
  const packed = new Blob([JSON.stringify(checked(sheet))]).stream().pipeThrough(new CompressionStream("deflate"));
  const base64 = toBase64(new Uint8Array(await new Response(packed).arrayBuffer()));
  return `cells=${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

export async function fromLink(fragment) {
  const bytes = fromBase64(fragment.slice("cells=".length).replaceAll("-", "+").replaceAll("_", "/"));
  let size = 0;
  const bounded = new TransformStream({
    transform(chunk, out) {
      if ((size += chunk.length) > longestSheet) throw new Error("the sheet is too long");
      out.enqueue(chunk);
    },
  });
  return checked(await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(bounded)).json());
}
