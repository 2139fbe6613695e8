import { once } from "node:events";
import { connect, type Socket } from "node:net";
import type { Scope } from "@coscope/core";
import { flow, flowFrom, type Flow } from "@coscope/core/flow";

/** Connects to a loopback port. The socket is closed when `scope` ends. */
export async function openSocket(scope: Scope, port: number): Promise<Socket> {
  const socket = connect(port, "127.0.0.1").setEncoding("utf8");
  scope.defer(() => socket.destroy());
  await once(socket, "connect", { signal: scope.signal });
  return socket;
}

/** The lines that arrive on `socket`, until the other side closes it. */
export function linesOf(socket: Socket): Flow<string> {
  return flow(async (emit) => {
    let unfinished = "";
    await flowFrom<string>(socket).collect(async (chunk) => {
      const lines = (unfinished + chunk).split("\n");
      unfinished = lines.pop() ?? "";
      for (const line of lines) await emit(line);
    });
  });
}
