import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { awaitCancellation, delay, nonCancellable } from "@coscope/core";
import { onTestFinished } from "vitest";

/** What `promise` rejects with. It fails if the promise resolves. */
export function errorOf(promise) {
  return promise.then(
    (value) => Promise.reject(new Error(`Expected a rejection, but got ${String(value)}`)),
    (error) => error,
  );
}

export const thrower = (error) => () => {
  throw error;
};

/** A body that waits `ms` and then gives `value`. */
export const after = (ms, value?) => () => delay(ms).then(() => value);

export const failAfter = (ms, error) => () => delay(ms).then(thrower(error));

/** A body that runs until it is cancelled, then spends `ms` on cleanup and calls `done`. */
export function withCleanup(ms, done: () => unknown = () => {}) {
  return async () => {
    try {
      await awaitCancellation();
    } finally {
      if (ms > 0) await nonCancellable(() => delay(ms));
      done();
    }
  };
}

export const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

/** Collects garbage, and lets finalizers run. */
export async function collectGarbage() {
  for (let pass = 0; pass < 3; pass++) {
    await nextTurn();
    globalThis.gc();
  }
  await new Promise((resolve) => setTimeout(resolve, 0));
}

export async function liveHeap() {
  await collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Bytes that stay behind after `work(count)`, once a smaller run has warmed everything up. */
export async function heapGrowth(count, work) {
  await work(count / 100);
  const before = await liveHeap();
  await work(count);
  return (await liveHeap()) - before;
}

/** Runs a TypeScript file in a real process, which is killed when the test ends. */
export function startProgram(url, args = [], nodeArgs = []) {
  const child = spawn(
    process.execPath,
    [...nodeArgs, "--import", "tsx", fileURLToPath(url), ...args],
    {
      cwd: fileURLToPath(new URL("../../..", import.meta.url)),
    },
  );
  return watchProcess(child);
}

/** Gathers the output of a child process, which is killed when the test ends. */
export function watchProcess(child) {
  onTestFinished(() => void child.kill("SIGKILL"));
  const output = { stdout: "", stderr: "" };
  child.stdout.on("data", (chunk) => (output.stdout += chunk));
  child.stderr.on("data", (chunk) => (output.stderr += chunk));
  const ended = once(child, "close").then(([code]) => ({ code, ...output }));
  return {
    child,
    ended,
    /** Waits until the program has printed something that matches, and gives the match. */
    async printed(pattern) {
      const tooLate = ended.then(() =>
        Promise.reject(new Error(`Ended without ${pattern}: ${output.stderr}`)),
      );
      tooLate.catch(() => {});
      while (!pattern.test(output.stdout))
        await Promise.race([once(child.stdout, "data"), tooLate]);
      return output.stdout.match(pattern);
    },
  };
}

/** Serves HTTP on loopback until the test ends, and gives the base URL. */
export async function serveHttp(listener) {
  const server = createServer(listener);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** Resolves to how `job` ends. */
export const outcomeOf = (job) => new Promise((resolve) => job.onCompletion(resolve));
