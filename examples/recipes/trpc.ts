import { createServer, type Server } from "node:http";
import { isCancellation } from "@coscope/core";
import type { Requests } from "@coscope/http";
import type { AnyRouter } from "@trpc/server";
import { createHTTPHandler } from "@trpc/server/adapters/standalone";

export function onTrpc(requests: Requests, router: AnyRouter): Server {
  const onError = ({ error }: { error: Error }): void => {
    if (!isCancellation(error)) console.error(error);
  };
  return createServer(requests.node(createHTTPHandler({ router, onError })));
}
