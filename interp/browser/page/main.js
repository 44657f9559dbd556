// The page around the cells: the address, the side panel and the bar.
import "generated/katex.css";
import "./style.css";
import { button, byId, copy, download, element, fromBase64, notify, toBase64 } from "./dom.js";
import { Engine } from "./engine.js";
import { Sheet } from "./sheet.js";
import * as shelf from "./shelf.js";

const engine = new Engine(shelf.files);
const sheet = new Sheet(engine, { changed: save, ran: listFiles });
let current; // the sheet's id, title and file

const snapshot = () => ({ ...current, cells: sheet.sources });

function save() {
  if (!shelf.store(snapshot())) notify("This browser cannot keep the cells, so download them before you leave.");
  byId("discard").disabled = false;
}

function show(found) {
  current = found;
  notify();
  setPanel(false);
  history.replaceState(null, "", `#${found.id}`);
  shelf.setLastId(found.id);
  sheet.load(found.cells);
  const shipped = shelf.original(found.id);
  if (!shipped) save();
  Object.assign(byId("title"), { textContent: found.title, contentEditable: shipped ? "false" : "plaintext-only" });
  Object.assign(byId("discard"), { textContent: shipped ? "Undo all changes" : "Delete the sheet", disabled: shipped && !shelf.stored(found.id) });
  const next = shelf.lessons[shelf.lessons.indexOf(shipped) + 1];
  byId("next").replaceChildren(...(shelf.lessons.includes(shipped) && next ? [element("a", { href: `#${next.id}` }, `${next.title} →`)] : []));
  listSheets();
  scrollTo(0, 0);
}

function showNew(content) {
  history.pushState(null, "");
  show(shelf.adopt(content));
}

async function route() {
  const id = location.hash.slice(1);
  const usual = () => shelf.find(shelf.lastId()) ?? shelf.find(shelf.lessons[0].id);
  if (!id.startsWith("cells=")) {
    show(shelf.find(id) ?? usual());
    if (id && id !== current.id) notify("This browser does not have that sheet. Its owner can send it with Share.");
    return;
  }
  const linked = await shelf.fromLink(id).catch(() => null);
  show(linked ? shelf.adopt(linked) : usual());
  if (linked) notify("These cells came with a link, and have not been run.", "Run them", () => sheet.runAll());
  else notify("The link is damaged. Perhaps its end was cut off.");
}

function listSheets() {
  document.title = `${current.title} · diq`;
  for (const [list, sheets] of Object.entries({ own: shelf.own(), lessons: shelf.lessons, examples: shelf.examples })) {
    const link = ({ id, title }) => element("a", { href: `#${id}`, ariaCurrent: id === current.id ? "page" : null }, title.replace(/^Lesson \d+: /, ""));
    byId(list).replaceChildren(...sheets.map((found) => element("li", {}, link(found))));
  }
}

function listFiles() {
  const item = ([name, base64]) => element("li", {}, button(name, `Download ${name}`, () => download(name, fromBase64(base64))));
  byId("files").replaceChildren(...Object.entries(engine.files).map(item));
}

function setPanel(open) {
  document.body.classList.toggle("panel-open", open);
  byId("menu").ariaExpanded = open;
  if (open) byId("new").focus();
}

async function open(file) {
  if (file.size > 4 << 20) return notify(`${file.name} is too long for the page, which takes up to 4 MB.`);
  const data = toBase64(new Uint8Array(await file.arrayBuffer()));
  engine.give(file.name, data);
  if (file.name.endsWith(".diq")) showNew({ title: file.name.slice(0, -4), file: file.name, cells: (await engine.ask("split", { data })) ?? [] });
  else notify(`Scripts can now read or load "${file.name}".`);
}

async function share() {
  const link = new URL(`#${await shelf.toLink(snapshot())}`, location.href).href;
  const field = element("input", { readOnly: true, value: link, ariaLabel: "The link" });
  notify(element("label", {}, (await copy(link)) ? "The link is copied." : "Copy this link.", field));
  field.focus();
  field.select();
}

function discard() {
  const was = snapshot();
  shelf.forget(was.id);
  show(shelf.original(was.id) ?? shelf.own().at(-1) ?? shelf.find(shelf.lessons[0].id));
  notify(shelf.original(was.id) ? "Your changes are gone." : "The sheet is deleted.", "Undo", () => {
    show(was);
    save();
  });
}

function rename() {
  const title = byId("title").textContent.trim() || "Untitled";
  current = { ...current, title, file: `${title}.diq` };
  save();
  listSheets();
}

const clicks = {
  menu: () => setPanel(!document.body.classList.contains("panel-open")),
  "run-all": () => (notify(), sheet.runAll()),
  stop: () => sheet.stop(),
  share,
  discard,
  download: async () => {
    const script = await engine.ask("join", { cells: sheet.sources });
    download(current.file, script ?? sheet.sources.join("\n\n"));
  },
  new: () => {
    showNew({ title: "Untitled", file: "Untitled.diq", cells: [""] });
    sheet.focus();
  },
  open: () => byId("file").click(),
  add: () => sheet.addAfter().focus(),
  skip: () => sheet.focus(),
  "close-help": () => (byId("help").hidden = true),
};
for (const [id, onclick] of Object.entries(clicks)) byId(id).onclick = onclick;

byId("file").onchange = async ({ target }) => {
  for (const file of [...target.files]) await open(file);
  target.value = "";
};
byId("title").oninput = rename;
byId("title").onkeydown = (event) => event.key === "Enter" && (event.preventDefault(), sheet.focus());
byId("panel").onclick = ({ target }) => target.closest("a") && setPanel(false);
byId("main").onpointerdown = () => setPanel(false);
byId("version").textContent = shelf.version;
onhashchange = () => route().then(() => byId("main").focus({ preventScroll: true }));
onkeydown = (event) => {
  if (event.key === "." && (event.ctrlKey || event.metaKey)) sheet.stop();
  if (event.key !== "Escape") return;
  byId("help").hidden = true;
  if (byId("menu").ariaExpanded === "true") byId("menu").focus();
  setPanel(false);
};

// Two tabs on one sheet would overwrite each other's edits.
onstorage = () => {
  const kept = shelf.stored(current.id);
  if (kept && JSON.stringify(kept.cells) !== JSON.stringify(sheet.sources)) notify("Another tab has changed this sheet.", "Show its cells", () => show(shelf.find(current.id)));
  listSheets();
};

route();

// With the fonts at hand the page needs no more network, and with the service worker not even to be reloaded.
engine.ready.then(
  () => {
    byId("loading").hidden = true;
    for (const font of document.fonts) font.load().catch(() => {});
    navigator.serviceWorker?.register("offline.js").catch(() => {});
  },
  (error) => (byId("loading").textContent = `The engine could not be loaded: ${error.message}`),
);
