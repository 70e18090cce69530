import { readFile, stat } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { extname, join, relative, sep } from "node:path";

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".woff2": "font/woff2",
  ".wasm": "application/wasm",
};

async function answer(folder: string, base: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { pathname, search } = new URL(request.url ?? "/", "http://localhost");
  const path = join(folder, decodeURIComponent(pathname.slice(base.length)));
  if (!pathname.startsWith(base) || relative(folder, path).split(sep)[0] === "..") throw new RangeError(pathname);
  const isFolder = (await stat(path)).isDirectory();
  // Without the slash, the page's relative links would start one folder too high.
  if (isFolder && !pathname.endsWith("/")) {
    response.writeHead(301, { location: `./${pathname.split("/").at(-1)}/${search}` }).end();
    return;
  }
  const file = isFolder ? join(path, "index.html") : path;
  const content = await readFile(file);
  const type = TYPES[extname(file)] ?? "text/plain; charset=utf-8";
  response.writeHead(200, { "content-type": type, "cache-control": "no-cache" }).end(content);
}

/** Serves the files of a folder, to this machine alone, under the path `base`. Port 0 takes any free one. */
export function serveFolder(folder: string, port: number, base = "/"): Promise<Server> {
  const server = createServer((request, response) => {
    answer(folder, base, request, response).catch(() =>
      response.writeHead(404, { "content-type": "text/plain" }).end("Not found\n"),
    );
  });
  return new Promise((resolve, reject) =>
    server.once("error", reject).listen(port, "127.0.0.1", () => resolve(server)),
  );
}
