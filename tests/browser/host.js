// A static host with no special headers, which serves the site under a sub-path.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { brotliCompressSync, gzipSync } from "node:zlib";

const SUB_PATH = "/desk/tools/licita/";
/** @type {Record<string, string>} */
const MEDIA_TYPES = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".webp": "image/webp",
};

const COMPRESSORS = { gzip: gzipSync, br: brotliCompressSync };

/** @param {string} folder What it serves. That, and how, can be changed while it runs. */
export async function startHost(folder) {
  const host = {
    folder,
    mediaTypes: MEDIA_TYPES,
    isDown: false,
    /** @type {keyof typeof COMPRESSORS | null} */
    compression: null,
    /** @type {Map<string, Buffer>} What has been compressed, by method and name. */
    compressed: new Map(),
    /** @type {Map<string, Buffer>} What has been served, by name. */
    served: new Map(),
    /** @type {string[]} Every request that was not simply for one of its files. */
    strays: [],
    address: "",
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
  const server = createServer(async (request, response) => {
    if (host.isDown) return void request.socket.destroy();
    const { pathname, search } = new URL(request.url ?? "/", "http://localhost");
    const path = normalize(pathname).replaceAll("\\", "/");
    const name = path.slice(SUB_PATH.length) || "index.html";
    const body = path.startsWith(SUB_PATH) ? await readFile(join(host.folder, name)).catch(() => null) : null;
    if (!body || search || request.method !== "GET") host.strays.push(`${request.method} ${request.url}`);
    if (!body) return void response.writeHead(404).end();
    host.served.set(name, body);
    response.setHeader("Content-Type", host.mediaTypes[extname(name)] ?? "application/octet-stream");
    if (!host.compression) return void response.end(body);
    const key = `${host.compression} ${name}`;
    if (!host.compressed.has(key)) host.compressed.set(key, COMPRESSORS[host.compression](body));
    response.setHeader("Content-Encoding", host.compression).end(host.compressed.get(key));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  host.address = `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}${SUB_PATH}`;
  return host;
}
