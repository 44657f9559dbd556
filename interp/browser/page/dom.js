// Everything on the page is made of nodes. No text is ever read as HTML.

export const byId = (id) => document.getElementById(id);

export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** A button whose face may be a sign, and whose name is then its hint. */
export function button(face, name, onclick, className = "") {
  const node = element("button", { type: "button", title: name, onclick, className }, face);
  node.setAttribute("aria-label", name);
  return node;
}

/** Shows a line under the bar, perhaps with an action. Without text, it hides that line. */
export function notify(text, action, onclick) {
  const notice = byId("notice");
  const act = () => {
    notify();
    onclick();
  };
  const buttons = [...(action ? [button(action, action, act)] : []), button("×", "Close", () => notify(), "sign")];
  notice.replaceChildren(...(text ? [element("span", {}, text), ...buttons] : []));
}

/** Joins the rows into which the help's paragraphs were broken for a terminal. */
export const reflowed = (help) => help.replace(/^(  .{45,})\n(?=  \S)/gm, "$1\0").replaceAll("\0  ", " ").replace(/^  /gm, "");

/** Reports whether the browser allowed it, which it does not on a host without HTTPS. */
export async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

export function download(name, content) {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export const toBase64 = (bytes) => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
export const fromBase64 = (text) => Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
