// Packs the built site into one page that runs from a disk: `node build.js DIST FILE`.

import { createHash } from "node:crypto";
import { readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const [dist = "dist", target = "licita.html"] = process.argv.slice(2);
const page = readFileSync(join(dist, "index.html"), "utf8");
const folder = resolve(dist, page.match(/src="([^"]+)\/boot\.js"/)?.[1] ?? "");
const read = (/** @type {string} */ name) => readFileSync(join(folder, name));

const { outputFiles, metafile } = await build({
  entryPoints: ["boot.js"],
  absWorkingDir: folder,
  bundle: true,
  minify: true,
  format: "esm",
  write: false,
  metafile: true,
  alias: { "licita-web.js": join(folder, "licita-web.js") },
  plugins: [{ name: "own", setup: ({ onResolve }) => onResolve({ filter: /^\.\/own\.js$/ }, () => ({ path: fileURLToPath(new URL("own.js", import.meta.url)) })) }],
});
const script = outputFiles.map(({ text }) => text).join("");
const style = read("style.css").toString();

const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => name.replaceAll("\\", "/"));
const isPacked = (/** @type {string} */ name) => statSync(join(folder, name)).isFile() && !(name in metafile.inputs) && !/^(style\.css|schemas\/|own\.js|checking[._]|help\/.*webp)/.test(name);
// Help's pictures have no address here, so they go into its pages.
const withPictures = (/** @type {Buffer} */ pages) =>
  pages.toString().replace(/\w+\/(help\/[\w-]+\.webp)/g, (_, name) => `data:image/webp;base64,${read(name).toString("base64")}`);
const content = (/** @type {string} */ name) => (name === "help/pages.json" ? withPictures(read(name)) : read(name));
const packed = names.filter(isPacked).sort().map((name) => `<script type="text/plain" id="file:${name}">${gzipSync(content(name), { level: 9 }).toString("base64")}</script>`);

// Only this script and this style may run, and nothing at all may be fetched.
const hash = (/** @type {string} */ text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
const policy = `default-src 'none'; script-src ${hash(script)} 'wasm-unsafe-eval'; worker-src blob:; style-src ${hash(style)}; img-src data:; base-uri 'none'; form-action 'none'`;
const head = `<link rel="icon" href="data:image/svg+xml;base64,${read("icon.svg").toString("base64")}" />\n<style>${style}</style>\n<script type="module">${script}</script>\n`;

const single = page
  .replace(/^\s*(<link .*|<script .*|<!--.*)\n/gm, "")
  .replace(/content="default-src [^"]*"/, () => `content="${policy}"`)
  .replace("</head>", () => `${head}</head>`)
  .replace("</body>", () => `${packed.join("\n")}\n</body>`);
writeFileSync(target, single);
console.error(`${target} has ${(single.length / 1e6).toFixed(1)} MB`);
