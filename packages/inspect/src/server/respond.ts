import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Sampler } from "../view/sampler.js";

/** Any port, so that a tunnel works. Another name would be a page's that has had its DNS pointed here. */
const LOOPBACK = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/;

export interface Page {
  readonly SCRIPT: string;
  readonly STYLE: string;
}

const digestOf = (text: string): Buffer => createHash("sha256").update(text).digest();

function send(
  response: ServerResponse,
  status: number,
  type: string,
  body: string,
  headers = {},
): void {
  response.writeHead(status, {
    "content-type": `${type}; charset=utf-8`,
    "cache-control": "no-store",
    "referrer-policy": "no-referrer",
    "x-content-type-options": "nosniff",
    ...headers,
  });
  response.end(body);
}

/** The policy lets it run its own script and style, and ask this server, and nothing else. */
function sendPage(response: ServerResponse, { SCRIPT, STYLE }: Page): void {
  const [script, style] = [SCRIPT, STYLE].map(
    (text) => `'sha256-${digestOf(text).toString("base64")}'`,
  );
  const policy = `default-src 'none'; script-src ${script}; style-src ${style}; connect-src 'self'; img-src data:; frame-ancestors 'none'`;
  const head =
    '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">';
  const html = `<!doctype html><html lang="en"><head>${head}<title>Coscope</title><style>${STYLE}</style></head><body><script>${SCRIPT}</script></body></html>`;
  send(response, 200, "text/html", html, { "content-security-policy": policy });
}

export async function respond(
  { method, url = "", headers }: IncomingMessage,
  response: ServerResponse,
  token: string,
  sampler: Sampler,
  page: Page,
): Promise<void> {
  const [path] = url.split("?", 1);
  const query = new URLSearchParams(url.slice(path.length));
  if (!LOOPBACK.test(headers.host ?? ""))
    return send(response, 403, "text/plain", "Open it as 127.0.0.1 or localhost.");
  if (!timingSafeEqual(digestOf(query.get("token") ?? ""), digestOf(token)))
    return send(
      response,
      403,
      "text/plain",
      "Open the URL that the program printed, with its token.",
    );
  if (method !== "GET")
    return send(response, 405, "text/plain", "The inspector changes nothing.", { allow: "GET" });
  if (path === "/") return sendPage(response, page);
  if (path !== "/view") return send(response, 404, "text/plain", "There is no such page.");
  send(
    response,
    200,
    "application/json",
    JSON.stringify(await sampler.view(query.get("filter") ?? "")),
  );
}
