/**
 * After a lost connection ioredis sends every unanswered command again, and has no way to withdraw one. It
 * reads an argument that is a `Buffer` anew each time, though, so a deadline in one can be wiped.
 */
import type { EventEmitter } from "node:events";
import type { Cluster, Redis } from "ioredis";

interface Watch {
  readonly deadlines: Set<Buffer>;
  readonly stop: () => void;
}

/** One for each client while it has such commands, since many listeners would set off Node's warning. */
const watches = /* @__PURE__ */ new WeakMap<object, Watch>();

function startWatch(client: Redis | Cluster): Watch {
  const deadlines = new Set<Buffer>();
  const wipe = (): void => deadlines.forEach((deadline) => deadline.fill("0"));
  const nodes = client.isCluster ? (client as Cluster).nodes("master") : [];
  const events: [EventEmitter, string][] = [client, ...nodes].map((each) => [each, "close"]);
  events.push([client, "-node"]);
  for (const [emitter, event] of events) emitter.on(event, wipe);
  const stop = (): void => events.forEach(([emitter, event]) => emitter.off(event, wipe));
  return { deadlines, stop };
}

/** Calls `send` with an argument that holds `deadline` until the client next loses a connection. */
export async function withDeadline(
  client: Redis | Cluster,
  deadline: string,
  send: (argument: Buffer) => Promise<unknown>,
): Promise<unknown> {
  const [argument, watch] = [Buffer.from(deadline), watches.get(client) ?? startWatch(client)];
  watches.set(client, watch);
  watch.deadlines.add(argument);
  try {
    return await send(argument);
  } finally {
    watch.deadlines.delete(argument);
    if (watch.deadlines.size === 0 && watches.delete(client)) watch.stop();
  }
}
