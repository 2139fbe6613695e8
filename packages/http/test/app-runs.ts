// Runs one of the applications of `apps.ts`, and lets a test stop it at any stage.
import { once } from "node:events";
import { Readable } from "node:stream";
import { currentScope } from "@coscope/core";
import { createRequests } from "@coscope/http";
import { onTestFinished, vi } from "vitest";
import { connect } from "./support.js";

export const until = (check) => vi.waitUntil(check, { interval: 2, timeout: 10_000 });

const BODY = '{"order":1}';
export const POST =
  "POST /order HTTP/1.1\r\nHost: localhost\r\nOrigin: http://localhost\r\nContent-Type: application/json\r\n" +
  `Content-Length: ${BODY.length}\r\n\r\n${BODY}`;

/** Lets `advance` bring a timeout on at the very moment that a test wants it. */
export function controlTime() {
  vi.useFakeTimers({
    toFake: ["setTimeout", "clearTimeout"],
    shouldAdvanceTime: true,
    advanceTimeDelta: 2,
  });
  onTestFinished(() => void vi.useRealTimers());
  return (ms) => vi.advanceTimersByTime(ms);
}

/**
 * The app waits at `stage` on a plain promise until `resume`. With `options: null` it runs without Coscope.
 * `handle` takes the place of the handler's answer.
 */
export async function runApp(
  { make },
  { stage = undefined, handle = undefined, options = {} } = {},
) {
  const seen = { events: [], caught: [], reported: [], timeouts: [], logged: [], jobs: [] };
  for (const level of ["error", "warn"])
    vi.spyOn(console, level).mockImplementation((text) => seen.logged.push(text));
  let resume;
  const gate = new Promise((resolve) => (resume = resolve));
  const log = (name) => void seen.events.push(name);
  async function at(name) {
    log(name);
    const job = currentScope()?.job;
    if (job && !seen.jobs.includes(job)) seen.jobs.push(job);
    if (name === stage) await gate;
  }
  async function* chunks() {
    yield "first ";
    await at("streaming");
    yield "second";
  }
  async function answer() {
    await at("handler");
    if (handle) return handle(currentScope());
    if (stage !== "streaming") return "done";
    return Readable.from(chunks(), { objectMode: false }).on("close", () => log("stream closed"));
  }
  const listeners = {
    onError: (error) => seen.reported.push(error),
    onTimeout: (each) => seen.timeouts.push(each),
  };
  const requests = options ? createRequests({ ...listeners, ...options }) : undefined;
  const made = await make({
    requests,
    at,
    log,
    handle: answer,
    caught: (error) => seen.caught.push(error),
  });
  const server = made.app?.server ?? made;
  const address = { port: 0, host: "127.0.0.1" };
  if (requests) await requests.serve(made.app ?? made, address);
  else await (made.app?.listen(address) ?? once(server.listen(address), "listening"));
  onTestFinished(async () => {
    resume();
    server.closeAllConnections();
    if (!requests) return void server.close();
    requests.scope.cancel();
    await requests.close();
  });
  const sockets = [];
  server.on("connection", (socket) => sockets.push(socket));
  return {
    ...seen,
    requests,
    server,
    resume,
    /** Sends a request as far as the stage, and waits until the server has come that far. */
    async begin() {
      const client = await connect(server.address().port);
      const sent = { headers: 30, body: POST.length - 4 }[stage] ?? POST.length;
      client.socket.write(POST.slice(0, sent));
      await until(() => sockets.at(-1)?.bytesRead === sent);
      if (stage && sent === POST.length) await until(() => seen.events.includes(stage));
      if (stage === "streaming") await client.received(/first/);
      const socket = sockets.at(-1);
      return {
        ...client,
        sendRest: () => client.socket.write(POST.slice(sent)),
        hangUp: () => (client.socket.destroy(), until(() => socket.closed)),
      };
    },
  };
}
