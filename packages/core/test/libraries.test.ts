// Real clients against a real server: what each makes of an abort must count as the cancellation.
import { once } from "node:events";
import { get } from "node:http";
import { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import Anthropic from "@anthropic-ai/sdk";
import { CompletableDeferred, coroutineScope, isCancellation } from "@coscope/core";
import * as grpc from "@grpc/grpc-js";
import { NodeHttpHandler } from "@smithy/node-http-handler";
import { HttpRequest } from "@smithy/protocol-http";
import axios from "axios";
import { execa } from "execa";
import got from "got";
import ky from "ky";
import OpenAI from "openai";
import { request } from "undici";
import { describe, expect, onTestFinished, test } from "vitest";
import { collectGarbage, errorOf, outcomeOf, serveHttp } from "./support.js";

async function responseTo(url, signal) {
  const [response] = await once(get(`${url}/stalls`, { signal }).on("error", noop), "response");
  return response;
}
const noop = () => {};

const PROMPT = { model: "stub", max_tokens: 10, messages: [{ role: "user", content: "hello" }] };
const openai = (baseURL) => new OpenAI({ baseURL, apiKey: "none" });
const anthropic = (baseURL) => new Anthropic({ baseURL, apiKey: "none" });

/** Gives a client of a service that never answers. */
async function serveGrpc(onCall) {
  const same = (bytes) => bytes;
  const method = (name, responseStream) => ({
    path: `/Stub/${name}`,
    requestStream: false,
    responseStream,
    requestSerialize: same,
    requestDeserialize: same,
    responseSerialize: same,
    responseDeserialize: same,
  });
  const service = { unary: method("unary", false), streaming: method("streaming", true) };
  const server = new grpc.Server();
  server.addService(service, { unary: onCall, streaming: onCall });
  const bind = promisify(server.bindAsync.bind(server));
  const port = await bind("127.0.0.1:0", grpc.ServerCredentials.createInsecure());
  const Client = grpc.makeGenericClientConstructor(service, "Stub");
  const client = new Client(`127.0.0.1:${port}`, grpc.credentials.createInsecure(), {
    "grpc.enable_http_proxy": 0,
  });
  onTestFinished(() => (client.close(), server.forceShutdown()));
  return client;
}

/** Each waits until `signal` aborts. One that makes no request calls `begun` itself. */
const CALLS = {
  axios: ({ url, signal }) => axios.get(url, { signal, proxy: false }),
  "a node:http body": async ({ url, signal, begun }) => {
    const response = await responseTo(url, signal);
    begun();
    await response.toArray();
  },
  "Promise.any": ({ url, signal }) =>
    Promise.any([fetch(url, { signal }), axios.get(url, { signal, proxy: false })]),
  "stream.pipeline": async ({ url, signal, begun }) => {
    const response = await responseTo(url);
    begun();
    await pipeline(response, new Writable({ write: (_, __, done) => done() }), { signal });
  },
  "a wrapping error": ({ url, signal }) =>
    fetch(url, { signal }).catch((cause) => Promise.reject(new Error("query failed", { cause }))),
  fetch: ({ url, signal }) => fetch(url, { signal }),
  undici: ({ url, signal }) => request(url, { signal }),
  got: ({ url, signal }) => got(url, { signal }),
  ky: ({ url, signal }) => ky(url, { signal }),
  "the AWS SDK's handler": ({ url, signal }) => {
    const { protocol, hostname, port } = new URL(url);
    const message = new HttpRequest({ protocol, hostname, port: Number(port) });
    return new NodeHttpHandler().handle(message, { abortSignal: signal });
  },
  "the OpenAI client": ({ url, signal }) => openai(url).chat.completions.create(PROMPT, { signal }),
  "the OpenAI client's stream helper": ({ url, signal }) =>
    openai(url).chat.completions.stream(PROMPT, { signal }).finalContent(),
  "the Anthropic client": ({ url, signal }) => anthropic(url).messages.create(PROMPT, { signal }),
  "the Anthropic client's stream helper": ({ url, signal }) =>
    anthropic(url).messages.stream(PROMPT, { signal }).finalText(),
  "a gRPC call": async ({ signal, begun }) => {
    const client = await serveGrpc(begun);
    await new Promise((_, reject) => {
      const call = client.unary(Buffer.alloc(1), reject);
      signal.addEventListener("abort", () => call.cancel());
    });
  },
  "a gRPC stream": async ({ signal, begun }) => {
    const call = (await serveGrpc(begun)).streaming(Buffer.alloc(1));
    signal.addEventListener("abort", () => call.cancel());
    await call.toArray();
  },
  execa: ({ signal, begun }) => {
    const child = execa("sleep", ["60"], { cancelSignal: signal });
    child.on("spawn", begun);
    return child;
  },
  "timers/promises": ({ signal, begun }) => (begun(), sleep(60_000, 0, { signal })),
  "events.once": ({ signal, begun }) => (begun(), once(new EventTarget(), "never", { signal })),
};

async function setUp() {
  const started = new CompletableDeferred();
  const begun = () => void started.complete();
  const url = await serveHttp((incoming, response) =>
    incoming.url === "/stalls" ? response.write("begun") : begun(),
  );
  return { url, begun, started };
}

describe.for(Object.entries(CALLS))("%s", ([, call]) => {
  test("ends a cancelled job cancelled, and its sibling runs on", async () => {
    const { started, ...given } = await setUp();
    const seen = await coroutineScope(async (scope) => {
      let verdict;
      const job = scope.launch(({ signal }) =>
        call({ ...given, signal }).catch((error) => {
          verdict = isCancellation(error);
          throw error;
        }),
      );
      const sibling = scope.async(() => job.join().then(() => "ran on"));
      await started;
      job.cancel();
      return [(await outcomeOf(job)).status, verdict, await sibling];
    });
    expect(seen).toEqual(["cancelled", true, "ran on"]);
  });

  test("fails a live job with the same error", async () => {
    const { started, ...given } = await setUp();
    const controller = new AbortController();
    let thrown, verdict;
    const error = await errorOf(
      coroutineScope(async (scope) => {
        scope.launch(() =>
          call({ ...given, signal: controller.signal }).catch((error) => {
            [thrown, verdict] = [error, isCancellation(error)];
            throw error;
          }),
        );
        await started;
        controller.abort();
      }),
    );
    expect(error).toBe(thrown);
    expect(verdict).toBe(false);
  });
});

// Node loses a signal that only a collected Request had. These are the manual's ways around that.
test.for([
  ["fetch of a Request", (url, signal) => fetch(new Request(url), { signal })],
  [
    "ky",
    (url, signal) =>
      ky(url, {
        signal,
        timeout: false,
        fetch: (request, init) => fetch(request, { ...init, signal }),
      }),
  ],
])("a stalled body of %s is cancelled after a garbage collection", async ([, send]) => {
  const { url, begun, started } = await setUp();
  const outcome = await coroutineScope(async (scope) => {
    const job = scope.launch(async ({ signal }) => {
      const response = await send(`${url}/stalls`, signal);
      begun();
      await response.text();
    });
    await started;
    await collectGarbage();
    job.cancel();
    return outcomeOf(job);
  });
  expect(outcome.status).toBe("cancelled");
});
