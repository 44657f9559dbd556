// .ci/site runs this.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { after, test } from "node:test";
import { gzipSync } from "node:zlib";
import { Visitor, example, isSteady, launch, serve, site } from "./visitor.js";

const [host, browser] = await Promise.all([serve(), launch()]);
after(() => browser.close().then(host.close));

async function visit(t, fragment = "", { url = host.url, using = browser, ...options } = {}) {
  const visitor = await Visitor.open(using, url + fragment, options);
  t.after(async () => {
    await visitor.close();
    assert.deepEqual(visitor.faults, []);
  });
  return visitor;
}

const SESSION = `ring k = (0,a),(u,v),ds; module M = [u,a*v]; ring r = 0,(x,y),dp; ideal I = x^2, x*y;
  proc next(int n) { return(n+1); } option(probabilistic); short = 1; write("notes.txt", "kept"); 3*x*y`;
const PROBE = `_; I[1], next(1); option(); setring k; M[1]; setring r; read("notes.txt"); 3*x*y`;
const HELD = "3xy\nx2 2\n//options: probabilistic\nu*gen(1)+(a)*v*gen(2)\nkept\n\n3xy\n";

test("the site is under 5 MB compressed", (t) => {
  const files = fs.readdirSync(site, { recursive: true }).map((name) => path.join(site, name)).filter((file) => fs.statSync(file).isFile());
  const size = files.reduce((sum, file) => sum + gzipSync(fs.readFileSync(file)).length, 0);
  t.diagnostic(`${size} bytes`);
  assert.ok(size < 5e6);
});

test("the bare address is lesson 1, and the keyboard alone takes it", async (t) => {
  const v = await visit(t);
  const { page } = v;
  assert.match(await page.title(), /^Lesson 1: Orderings and division/);
  assert.match(await page.locator("#version").textContent(), /^(v\d|\(devel\))/);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  for (let i = 0; i < 6; i++) await page.keyboard.press("Shift+Enter");
  assert.ok(await page.locator(".cell").last().locator(".cm-editor").isHidden(), "the answers are folded");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Shift+Enter");
  assert.equal(await v.text(), example("tutorial/01-division.out"));
  assert.equal(await page.locator(".katex annotation").first().textContent(), "\\displaystyle x^{2}+xy^{2}+y^{5}");
  assert.deepEqual(await page.locator(".cell").first().locator(".word, .builtin").allTextContents(), ["ring", "poly", "lead"]);

  await page.keyboard.type("primdecG");
  await page.locator(".cm-tooltip-autocomplete").waitFor();
  await page.keyboard.press("Tab");
  await page.keyboard.type("(ideal(x), ");
  assert.equal(await page.locator(".cm-content").last().textContent(), "primdecGTZ(ideal(x), ");
  await page.keyboard.press("F1");
  await page.locator("#help", { hasText: "example primdecGTZ;" }).waitFor();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  assert.ok(await page.locator("#help").isHidden());
  assert.ok(await page.locator(".cell button:focus").isVisible(), "Tab leaves the editor");
});

test("the paper's table 3, from the panel of a phone", async (t) => {
  const v = await visit(t, "", { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true });
  await v.click("Course, examples and sheets");
  await v.page.getByRole("link", { name: "Table 3" }).click();
  await v.page.locator("h1", { hasText: "Table 3" }).waitFor();
  assert.equal(await v.runAll(), example("paper/table3.out"));
  assert.equal(await v.page.evaluate(() => document.documentElement.scrollWidth), 360);
});

test("each lesson runs, and each of its results is typeset", async (t) => {
  const v = await visit(t);
  for (const link of await v.page.locator("#lessons a").all()) {
    await link.click();
    await link.and(v.page.locator("[aria-current]")).waitFor();
    await v.runAll();
    assert.deepEqual((await v.page.locator(".failure, .remark, .untypeset").allTextContents()).filter(isSteady), [], await link.textContent());
  }
});

test("a picture, a result's text, and errors where they are", async (t) => {
  const v = await visit(t, "", { permissions: ["clipboard-read", "clipboard-write"] });
  const drawn = await v.start("ring r = 0,(x,y),dp; plot(ideal(x^2-y)); x^2/2");
  assert.ok(await drawn.locator("img").evaluate((image) => image.decode().then(() => image.naturalWidth > 500)));
  await v.click("Copy the text");
  assert.equal(await v.page.evaluate(() => navigator.clipboard.readText()), "1/2*x^2");
  await v.click("Show as text");
  assert.ok(await drawn.getByText("1/2*x^2").isVisible());

  const wrong = await v.start('1;\n"𨭎"; quotinet(x, y);');
  assert.match(await v.text(wrong), /:2:6: .*quotinet.*\n.*\n.*\^\nhint: .*quotient/);
  assert.equal(await wrong.locator(".fault").textContent(), "quotinet");
  const defined = await v.start("proc f() { return(nowhere); }");
  assert.match(await v.run("f();"), /in f, from/);
  assert.equal(await defined.locator(".fault").textContent(), "nowhere");
  assert.match(await v.run("proc g(int n) { return(g(n+1)); } g(1);"), /10000/);
});

test("Stop and the limit on memory end a cell as at the prompt", async (t) => {
  const v = await visit(t);
  await v.run(SESSION);
  const worker = v.page.workers()[0];
  for (const code of ["proc long() { ring big = 0,(z(1..9)),dp; std(cyclic(9)); } long();", "while (1) {}"]) {
    const cell = await v.start(code);
    await cell.locator(".progress", { hasText: / s \| \d+ MB/ }).waitFor();
    await v.page.locator("#stop").click();
    assert.match(await v.text(cell), /^<cell \d+>:\d+:\d+: interrupted/);
    assert.equal(await v.run(PROBE), HELD);
  }
  assert.match(await v.run("proc fill() { list L; while (1) { intmat m[3000][3000]; L = L+list(m); } } fill();"), /out of memory.*limit/);
  assert.equal(await v.run(PROBE), HELD);
  assert.deepEqual(v.page.workers(), [worker]);
});

test("a worker that is deaf to Stop is replaced, with all that it held", async (t) => {
  const v = await visit(t);
  await v.run(SESSION);
  await v.run("list tree = 7; for (int i = 0; i < 50; i++) { tree = list(tree, tree); } 3*x*y"); // too long to write, so it is run again
  const cell = await v.start("bigint huge = 2^(16*10^6); 1; string(huge);"); // one step of many seconds
  await cell.locator(".result").waitFor();
  await v.page.keyboard.press("Control+.");
  assert.equal(await v.text(cell), "1\ninterrupted\nThe values are as they were before this cell.\n");
  assert.equal(await v.run(`${PROBE}; size(tree)`), `${HELD}2\n`);
});

test("a worker that runs out of memory is replaced, with all that it held", async (t) => {
  const small = await launch("--js-flags=--wasm-max-mem-pages=4096"); // 256 MB
  const v = await visit(t, "", { using: small });
  t.after(() => small.close());
  await v.run(SESSION);
  for (let i = 0; i < 2; i++) {
    assert.match(await v.run("list L; while (1) { intmat m[2000][2000]; L = L+list(m); }"), /^out of memory: the browser gives no more\nThe values are as/);
    assert.equal(await v.run(PROBE), HELD);
  }
});

test("the cells survive a reload, even when the host has gone", async (t) => {
  const own = await serve();
  t.after(own.close);
  const v = await visit(t, "#lesson=2", { url: own.url });
  await v.run("6*7; // mine");
  await v.page.evaluate(() => navigator.serviceWorker.ready);
  own.close();
  await v.page.reload();
  await v.page.locator(".cm-content", { hasText: "6*7; // mine" }).waitFor();
  assert.equal(await v.runAll(), `${example("tutorial/02-groebner.out")}42\n`);
  await v.click("Undo all changes");
  assert.equal(await v.page.getByText("// mine").count(), 0);
});

test("without a service worker, a loaded page needs its host no more", async (t) => {
  const own = await serve();
  t.after(own.close);
  const v = await visit(t, "", { url: own.url, serviceWorkers: "block" });
  await v.page.waitForFunction(() => [...document.fonts].every((font) => font.status === "loaded"));
  own.close();
  await v.page.getByRole("link", { name: "worked example" }).click();
  await v.page.locator("h1", { hasText: "worked example" }).waitFor();
  assert.equal(await v.runAll(), example("paper/example.out"));
});

test("a file is opened and downloaded, and so is what a script writes", async (t) => {
  const v = await visit(t);
  const script = 'proc f()\n{\n\n  write("out.txt", "é");\n}\n\nf();\n';
  await v.page.locator("#file").setInputFiles({ name: "mine.diq", mimeType: "text/plain", buffer: Buffer.from(script.replaceAll("\n", "\r\n"), "latin1") });
  await v.page.locator("h1", { hasText: "mine" }).waitFor();
  assert.equal(await v.page.locator(".cell").count(), 2);
  await v.runAll();
  await v.run("1+1");
  for (const [name, file, content] of [["Download", "mine.diq", `${script}\n1+1;\n`], ["Download out.txt", "out.txt", "é\n"]]) {
    const [download] = await Promise.all([v.page.waitForEvent("download"), v.click(name)]);
    assert.deepEqual([download.suggestedFilename(), fs.readFileSync(await download.path(), "utf8")], [file, content]);
  }
});

test("a link carries the cells, which wait to be run, and text stays text", async (t) => {
  const tag = "<script>alert(1)</script><img src=x onerror=alert(2)>";
  const tex = "}\\href{javascript:alert(3)}{$x$}";
  const sender = await visit(t);
  await sender.click("New");
  await sender.page.locator("h1").fill(tag);
  await sender.run(`// ${tag}\nstring s = "${tag}"; s; list(s, ${JSON.stringify(tex)}); write(s, 1);`);
  await sender.run("ring r = 0,(`s`,y),dp; var(1)^2; staircase(ideal(var(1), y));");
  await sender.run("ERROR(s);");
  await sender.click("Share");
  const link = await sender.page.getByLabel("The link").inputValue();

  const v = await visit(t, new URL(link).hash);
  await v.page.locator("#loading").waitFor({ state: "hidden" });
  assert.equal(await v.run("defined(s)"), "0\n");
  assert.equal(await v.text(), "0\n");
  await v.click("Run them");
  assert.ok((await v.text()).startsWith(`${tag}\n[1]:\n   ${tag}\n`));
  for (const place of ["h1", "#own", ".prose", ".string", "#files", ".failure"]) assert.ok((await v.page.locator(place).first().textContent()).includes(tag), place);
  const typeset = (await v.page.locator(".katex-html").allTextContents()).join().replaceAll("\u00a0", " ");
  assert.ok(typeset.includes(tag) && typeset.includes(tex), typeset);
  assert.equal(await v.page.locator("body script, main a, img[src]:not(.picture)").count(), 0);

  const cut = await visit(t, new URL(link).hash.slice(0, -9));
  await cut.page.getByText("The link is damaged").waitFor();
});
