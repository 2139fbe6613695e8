import { createServer, type Server } from "node:http";
import { currentScope } from "@coscope/core";
import { interval } from "@coscope/core/flow";
import type { Requests } from "@coscope/http";
import { WebSocketServer } from "ws";

export function onWebSocket(requests: Requests): Server {
  const sockets = new WebSocketServer({ noServer: true });
  const upgrade = requests.upgrade((request, socket, head) =>
    sockets.handleUpgrade(request, socket, head, (client) => {
      const scope = currentScope();
      client.on("error", console.error);
      scope?.defer(() => client.close(1001));
      scope?.launch(() => interval(100).collect((n) => client.send(`tick ${n}`)));
    }),
  );
  return createServer().on("upgrade", upgrade);
}
