// What a cell shows under its source.
import katex from "katex";
import { button, copy, element } from "./dom.js";

export function addOutput(box, { kind, text, latex, svg }) {
  if (kind === "result") return box.append(result(text, latex));
  if (kind === "picture") return box.append(picture(text, svg));
  if (box.lastElementChild?.dataset.kind !== kind) box.append(element("pre", { className: kind }));
  addText(box.lastElementChild, kind, text);
}

// A long text scrolls by itself. Each piece is a block where it can be, so that the earlier ones are not laid out again.
function addText(pre, kind, text) {
  const lineOpen = pre.lastChild && !pre.lastChild.textContent.endsWith("\n");
  if (lineOpen) pre.lastChild.append(text);
  else pre.append(element("div", {}, text));
  Object.assign(pre.dataset, { kind, size: Number(pre.dataset.size ?? 0) + text.length + 60 * text.split("\n").length });
  pre.classList.toggle("long", pre.dataset.size > 15_000);
}

export function addFailure(box, { report, interrupted }) {
  const [, first, excerpt, rest] = report.match(/^(.*?(?:\n(?=\d+ \| )|$))(.*?\| *\^(?:\n|$))?(.*)$/s);
  const parts = [element("strong", {}, first), element("div", { className: "excerpt" }, excerpt ?? ""), rest];
  const node = element("pre", { className: interrupted ? "failure stopped" : "failure" }, ...parts);
  node.setAttribute("role", "alert");
  box.append(node);
}

function result(text, latex) {
  const math = element("div", { className: "math" });
  const plain = element("pre", { className: "plain", hidden: true }, text);
  // A row may end after a comma, or in a long number. Brackets that grow would forbid that, and only a matrix needs them.
  const macros = latex.includes("\\begin") ? {} : { "\\left": "", "\\right": "" };
  const source = `\\displaystyle ${latex.replace(/,\\? |\d{10}(?=\d{10})/g, "$&\\allowbreak ")}`;
  try {
    katex.render(source, math, { macros, trust: false, strict: "ignore", maxExpand: 100_000 });
  } catch {
    return element("pre", { className: "untypeset" }, text);
  }
  const show = (asText) => {
    [math.hidden, plain.hidden] = [asText, !asText];
    toggle.setAttribute("aria-pressed", asText);
  };
  const toggle = button("Text", "Show as text", () => show(plain.hidden));
  const copier = button("Copy", "Copy the text", async () => {
    if (await copy(text)) {
      copier.textContent = "Copied";
      setTimeout(() => (copier.textContent = "Copy"), 1500);
    } else {
      show(true);
      getSelection().selectAllChildren(plain);
    }
  });
  show(false);
  return element("div", { className: "result" }, math, plain, element("div", { className: "forms" }, toggle, copier));
}

// As an image, an SVG can run nothing and fetch nothing.
function picture(text, svg) {
  const legend = text.split("\n").filter((line) => /^\S [(a-z]/.test(line));
  return element("img", { className: "picture", alt: ["A picture", ...legend].join(". "), src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
}
