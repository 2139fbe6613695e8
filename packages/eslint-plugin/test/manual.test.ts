// The manual's examples: each wrong one is reported and does the harm that its message claims.
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import {
  awaitCancellation,
  Channel,
  coroutineScope,
  createScope,
  delay,
  ignoreUnhandledCancellations,
  withTimeoutOrNull,
} from "@coscope/core";
import { runTest } from "@coscope/core/test";
import plugin from "@coscope/eslint-plugin";
import { transformSync } from "esbuild";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { lint } from "./support.js";

const PAGE = readFileSync(new URL("../../../docs/lint.md", import.meta.url), "utf8");
const FOLDER = fileURLToPath(new URL("../../../.build/lint-examples/", import.meta.url));

afterEach(() => void vi.unstubAllGlobals().useRealTimers());

function exampleOf(rule, kind) {
  const section = PAGE.split(`\n## ${rule}\n`)[1].split("\n## ")[0];
  return new RegExp(`\`\`\`ts\n(// ${kind}\n[^]*?)\`\`\``).exec(section)[1];
}

async function load(rule, kind) {
  const path = `${FOLDER}${rule}-${kind}.js`;
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(
    path,
    transformSync(exampleOf(rule, kind), { loader: "ts", target: "es2022" }).code,
  );
  return import(path);
}

/** The server answers only a client that is still there after a timeout of 500 ms. */
async function fateOfRequest(download) {
  let fate = "aborted";
  const server = createServer((_, response) => {
    const timer = setTimeout(() => ((fate = "answered"), response.end()), 1500);
    response.on("close", () => clearTimeout(timer));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const error = await download(`http://127.0.0.1:${server.address().port}`).catch((error) => error);
  server.close().closeAllConnections();
  return [error.name, fate];
}

const STOPPED = [
  ["TimeoutError", "answered"],
  ["TimeoutError", "aborted"],
];

/** For each rule: a run of its example, what the wrong one gives, and what the right one gives. */
const RUNS = {
  "rethrow-cancellation": [
    ({ remind }) =>
      runTest(async () => {
        const logged = [];
        vi.stubGlobal("handle", async () => {});
        await withTimeoutOrNull(150, () =>
          remind(["a", "b", "c"], (error) => logged.push(error.name)),
        );
        return logged;
      }),
    ["CancellationError", "CancellationError"],
    [],
  ],
  "no-wait-in-finally": [
    ({ report }) =>
      runTest(async ({ scope }) => {
        const status = new Channel();
        scope.launch(() => withTimeoutOrNull(10, () => report(status, awaitCancellation)));
        await delay(20);
        return status.tryReceive().value;
      }),
    undefined,
    "stopped",
  ],
  "pass-signal": [({ download }) => fateOfRequest(download), ...STOPPED],
  "innermost-signal": [
    ({ download }) => fateOfRequest((url) => coroutineScope((scope) => download(scope, url))),
    ...STOPPED,
  ],
  "no-await-job": [
    async ({ saveAndTell }) => {
      const events = [];
      const save = () => delay(10).then(() => events.push("saved"));
      await runTest(({ scope }) => saveAndTell(scope, save, () => events.push("told")));
      return events;
    },
    ["told", "saved"],
    ["saved", "told"],
  ],
  "no-catch-around-child": [
    ({ nameOf }) => {
      vi.stubGlobal("fetchUser", () => Promise.reject(new Error("down")));
      return nameOf("ada").catch(String);
    },
    "Error: down",
    "anonymous",
  ],
  "no-dispose-before-children": [
    async ({ greet }) => {
      const events = [];
      vi.stubGlobal("handle", () => delay(10));
      const connection = {
        send: () => events.push("sent"),
        [Symbol.asyncDispose]: () => events.push("closed"),
      };
      await runTest(() => greet(async () => connection));
      return events;
    },
    ["closed", "sent"],
    ["sent", "closed"],
  ],
  "no-lossy-timeout": [
    async ({ nextOrder }) => {
      const fates = [];
      // Fake timers fire with no microtask between, so the timeout comes straight after the send.
      vi.useFakeTimers();
      for (const stop of [() => vi.advanceTimersByTime(100), (scope) => scope.cancel()]) {
        const [orders, scope] = [new Channel({ capacity: 1 }), createScope()];
        const taken = scope.enter(() => nextOrder(orders));
        orders.trySend("order");
        stop(scope);
        fates.push(await taken.catch(() => orders.tryReceive().value ?? "lost"));
        await scope.close();
      }
      return fates;
    },
    ["lost", "lost"],
    ["order", "order"],
  ],
  "no-promise-race": [
    ({ nextOf }) =>
      runTest(async () => {
        const [urgent, normal] = [new Channel({ capacity: 1 }), new Channel({ capacity: 1 })];
        normal.trySend("first");
        await nextOf(urgent, normal);
        urgent.trySend("second");
        return urgent.tryReceive().value;
      }),
    undefined,
    "second",
  ],
  "no-floating-work": [
    async ({ signIn }) => {
      const events = [];
      vi.stubGlobal("handle", (event) => events.push(event));
      vi.spyOn(console, "warn").mockImplementation(() => {});
      // Otherwise the work that is cut off also ends the process.
      onTestFinished(ignoreUnhandledCancellations());
      await runTest(() => signIn("ada").then(() => delay(1000)));
      return events;
    },
    [],
    ["ada signed in"],
  ],
};

describe.for(Object.keys(plugin.rules))("%s", (rule) => {
  test("reports the wrong example and not the right one, and links to them", () => {
    expect(lint(exampleOf(rule, "Wrong")).map(({ ruleId }) => ruleId)).toEqual([
      `@coscope/${rule}`,
    ]);
    expect(lint(exampleOf(rule, "Right"))).toEqual([]);
    expect(plugin.rules[rule].meta.docs.url).toMatch(new RegExp(`/docs/lint.md#${rule}$`));
    expect(PAGE).toContain(`"@coscope/${rule}": "error"`);
  });

  test("the wrong example does harm, and the right one none", async () => {
    const [run, ...expected] = RUNS[rule];
    expect([await run(await load(rule, "Wrong")), await run(await load(rule, "Right"))]).toEqual(
      expected,
    );
  });
});
