// Times the site that SITE names: five visits of each kind, each in a new browser with nothing cached.
import { launch, serve } from "./visitor.js";

const host = await serve();

// These run in the page, whose clock starts with the navigation.
const firstResult = () =>
  new Promise((resolve) => {
    new MutationObserver(() => document.querySelector(".result") && resolve(performance.now())).observe(document.body, { childList: true, subtree: true });
    document.getElementById("run-all").click();
  });

const wholeSheet = () =>
  new Promise((resolve) => {
    const [start, stop] = [performance.now(), document.getElementById("stop")];
    document.getElementById("run-all").click();
    new MutationObserver(() => stop.disabled && resolve(performance.now() - start)).observe(stop, { attributes: true });
  });

for (const [name, fragment, measure, atOnce] of [["first result", "", firstResult, true], ["table 3", "#example=table3", wholeSheet, false]]) {
  const times = [];
  while (times.length < 5) {
    const browser = await launch();
    const page = await browser.newPage();
    await page.waitForTimeout(1000); // the browser's own start is not the site's
    if (atOnce) await page.addInitScript(`addEventListener("DOMContentLoaded", () => (window.time = (${measure})()))`);
    await page.goto(host.url + fragment);
    await page.locator("#loading").waitFor({ state: "hidden" });
    times.push(await page.evaluate(atOnce ? "window.time" : measure));
    if (await page.locator(".failure").count()) throw new Error(`${name} has failed`);
    await browser.close();
  }
  console.log(`${name}:`, ...times.sort((a, b) => a - b).map((ms) => (ms / 1000).toFixed(2)), "s");
}
host.close();
