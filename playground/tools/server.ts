import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import type { Site } from "./site.js";

const HOST = "127.0.0.1";

const mediaTypes: Record<string, string> = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".txt": "text/plain",
};

/** Serves the files from memory, to this machine only. Port 0 picks a free one. */
export async function serveSite(site: Site, port: number): Promise<{ server: Server; url: string }> {
  const server = createServer((request, response) => {
    const name = request.url?.split("?")[0].slice(1) || "index.html";
    const text = site.get(name);
    if (text === undefined) response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found\n");
    else response.writeHead(200, { "Content-Type": `${mediaTypes[extname(name)]}; charset=utf-8` }).end(text);
  });
  await once(server.listen(port, HOST), "listening");
  return { server, url: `http://${HOST}:${(server.address() as AddressInfo).port}/` };
}
