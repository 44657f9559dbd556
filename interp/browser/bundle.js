// Bundles the page. internal/dev/site runs this with the folder of what Go has made, and the site's.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import zlib from "node:zlib";
import { buildSync } from "esbuild";

const [generated, site] = process.argv.slice(2);
const assets = path.join(generated, "assets");
const common = { bundle: true, minify: true, target: "es2022", alias: { generated }, logLevel: "warning", metafile: true };

const worker = buildSync({ ...common, entryPoints: ["page/worker.js"], outfile: path.join(generated, "worker.txt"), define: { "import.meta.url": '""' } });

// KaTeX offers each font in three formats, and each browser that runs the engine takes the first.
const style = fs.readFileSync("node_modules/katex/dist/katex.min.css", "utf8").replace(/,url\([^)]*\) format\("(woff|truetype)"\)/g, "");
fs.writeFileSync(path.join(generated, "katex.css"), style);
fs.cpSync("node_modules/katex/dist/fonts", path.join(generated, "fonts"), { recursive: true });

const main = buildSync({
  ...common,
  entryPoints: ["page/main.js"],
  outdir: assets,
  format: "esm",
  loader: { ".woff2": "file" },
  assetNames: "[name]",
});

// A host may compress nothing, and gzip is too weak for Go's WebAssembly. So the worker unpacks the engine itself.
const { BROTLI_PARAM_QUALITY, BROTLI_PARAM_LGWIN } = zlib.constants;
const params = { [BROTLI_PARAM_QUALITY]: 9, [BROTLI_PARAM_LGWIN]: 24 };
fs.writeFileSync(path.join(assets, "engine.bin"), zlib.brotliCompressSync(fs.readFileSync(path.join(generated, "engine.wasm")), { params }));
fs.copyFileSync("node_modules/brotli-dec-wasm/pkg/brotli_dec_wasm_bg.wasm", path.join(assets, "brotli.wasm"));

const bundled = new Set(Object.keys({ ...main.metafile.inputs, ...worker.metafile.inputs }).flatMap((file) => file.match(/(?<=node_modules\/)(?:@[^/]+\/)?[^/]+/) ?? []));
const licence = (folder) => fs.readFileSync(path.join(folder, fs.readdirSync(folder).findLast((name) => name.startsWith("LICENSE"))));
const licences = [...bundled].sort().map((name) => `${name}\n\n${licence(`node_modules/${name}`)}`);
fs.writeFileSync(path.join(assets, "licences.txt"), [fs.readFileSync(path.join(generated, "licences.txt")), ...licences].join("\n\n"));

// The assets' folder is named by their content, so that no cache can mix two builds.
const page = fs.readFileSync("page/index.html", "utf8");
const names = fs.readdirSync(assets).sort();
const hash = names.reduce((hash, name) => hash.update(fs.readFileSync(path.join(assets, name))), createHash("sha256").update(page));
const build = `assets-${hash.digest("hex").slice(0, 12)}`;
fs.cpSync(assets, path.join(site, build), { recursive: true });
fs.writeFileSync(path.join(site, "index.html"), page.replaceAll("BUILD", build));
const define = { BUILD: JSON.stringify(build), FILES: JSON.stringify(names.map((name) => `${build}/${name}`)) };
buildSync({ ...common, entryPoints: ["page/offline.js"], outdir: site, define });
