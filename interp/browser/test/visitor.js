// Serves the site that SITE names as the plainest of hosts would, and visits it in Chromium.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { chromium } from "playwright-core";

export const site = process.env.SITE;
export const example = (name) => fs.readFileSync(new URL(`../../../examples/${name}`, import.meta.url), "utf8");

/** Reports whether an output comes however slow the machine is. */
export const isSteady = (text) => !/^\/\/ The proof is taking long.*\n?$/.test(text);

const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

/** Returns the site's address, which is not the host's root, and the function that closes the host. */
export async function serve() {
  const files = new Set(fs.readdirSync(site, { recursive: true }));
  const server = http.createServer((request, response) => {
    const name = path.normalize(new URL(request.url, "http://127.0.0.1").pathname.replace(/^\/course\//, "") || "index.html");
    if (!files.has(name)) return response.writeHead(404).end();
    response.writeHead(200, { "Content-Type": types[path.extname(name)] ?? "application/octet-stream" });
    response.end(fs.readFileSync(path.join(site, name)));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${server.address().port}/course/`, close };
}

export const launch = (...flags) =>
  chromium.launch({
    executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
    chromiumSandbox: process.getuid?.() !== 0, // it cannot start as root with one
    args: ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync", ...flags],
  });

/** Somebody with a fresh profile. All that goes wrong behind the page is in `faults`. */
export class Visitor {
  faults = [];

  static async open(browser, url, options) {
    const visitor = new Visitor();
    const context = await browser.newContext(options);
    context.setDefaultTimeout(120_000); // which only ends a test that hangs
    const page = (visitor.page = await context.newPage());
    const { origin } = new URL(url);
    context.on("request", (request) => /^(data|blob):/.test(request.url()) || new URL(request.url()).origin === origin || visitor.faults.push(request.url()));
    page.on("pageerror", (error) => visitor.faults.push(error.stack));
    page.on("console", (message) => message.type() === "error" && visitor.faults.push(message.text()));
    page.on("dialog", (dialog) => (visitor.faults.push(dialog.message()), dialog.dismiss()));
    await page.goto(url);
    await page.locator(".cell").first().waitFor();
    return visitor;
  }

  close = () => this.page.context().close();
  click = (name) => this.page.getByRole("button", { name, exact: true }).click();
  idle = () => this.page.locator("#stop:disabled").waitFor();

  /** Adds a cell and starts it. */
  async start(code) {
    await this.click("Add a cell");
    await this.page.keyboard.insertText(code);
    await this.page.keyboard.press("Control+Enter");
    return this.page.locator(".cell").nth((await this.page.locator(".cell").count()) - 1);
  }

  /** Adds a cell and returns its outputs as text. */
  async run(code) {
    return this.text(await this.start(code));
  }

  async runAll() {
    await this.click("Run all");
    return this.text();
  }

  /** Returns the outputs of a cell, or of all, once nothing runs. */
  async text(within = this.page) {
    await this.idle();
    const parts = await within.locator(".outputs > pre, .outputs .plain").allTextContents();
    return parts.filter(isSteady).map((part) => part.replace(/\n?$/, "\n")).join("").replace(/ +$/gm, "");
  }
}
