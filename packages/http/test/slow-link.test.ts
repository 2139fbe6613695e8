import { once } from "node:events";
import http from "node:http";
import net from "node:net";
import { expect, onTestFinished, test, vi } from "vitest";
import { WebSocket } from "ws";
import { startProgram } from "./support.js";

const DELAY = 15;

/** A proxy on loopback that passes on data, ends and resets, each late. Gives its port. */
async function slowLinkTo(port) {
  const forward = (from, to) => {
    const later = (act) => (argument) => setTimeout(act, DELAY, argument);
    from.on(
      "data",
      later((chunk) => to.write(chunk)),
    );
    from.on(
      "end",
      later(() => to.end()),
    );
    from.on(
      "error",
      later(() => to.destroyed || to.destroy()),
    );
  };
  const proxy = net.createServer({ allowHalfOpen: true, noDelay: true }, (near) => {
    const far = net.connect({ port, host: "127.0.0.1", allowHalfOpen: true, noDelay: true });
    forward(near, far);
    forward(far, near);
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void proxy.close());
  return proxy.address().port;
}

test.for(["express", "fastify"])(
  "on %s, SIGTERM under load through a slow link resets no request, and WebSockets see 1001",
  async (name) => {
    const server = startProgram(new URL("programs/drain-frameworks.ts", import.meta.url), [name]);
    const port = await slowLinkTo(Number((await server.printed(/port (\d+)\n/))[1]));
    const statuses = [];
    /** Asks again and again on one connection, until it is told that that is over. */
    async function client() {
      const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
      for (let left = 1000; left > 0; left--) {
        const [response] = await once(http.get({ host: "127.0.0.1", port, agent }), "response");
        await response.toArray();
        statuses.push(response.statusCode);
        if (response.headers.connection === "close") return "told";
      }
    }
    const clients = Promise.all(Array.from({ length: 30 }, () => client().catch(String)));
    const sockets = Array.from({ length: 5 }, () => new WebSocket(`ws://127.0.0.1:${port}`));
    const codes = Promise.all(
      sockets.map((socket) => once(socket, "close").then(([code]) => code)),
    );
    await Promise.all(sockets.map((socket) => once(socket, "open")));
    await vi.waitUntil(() => statuses.length > 300, { timeout: 20_000 });
    server.child.kill("SIGTERM");
    expect([await clients, await codes]).toEqual([Array(30).fill("told"), Array(5).fill(1001)]);
    expect(statuses.filter((status) => status !== 200 && status !== 503)).toEqual([]);
    expect(await server.ended).toMatchObject({ code: 143, stderr: "" });
  },
);
