// `requests.fetch` under the real servers of Bun, Deno and workerd.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Result } from "./results.js";
import { runtimePath } from "./runtimes.js";
import { inWorkerd } from "./workerd.js";
import { compileAgainstBuild, ROOT } from "./workspace.js";

const APP = "packages/http/test/programs/fetch-app.ts";

/** Each path, what a client gets from it, and what the server then has seen. */
const CHECKS: [path: string, answer: string, events: string[]][] = [
  ["plain?secret", "201 plain", ["GET /plain completed"]],
  ["child", "200 sent", ["GET /child completed"]],
  ["stream", "200 first second", ["GET /stream completed"]],
  ["broken", "cut off", ["GET /broken failed", "reported stream"]],
  ["endless", "cut off", ["GET /endless cancelled TimeoutError"]],
  ["fails", "500 Internal Server Error", ["GET /fails failed", "reported secret"]],
  ["slow", "503 Service Unavailable", ["GET /slow cancelled TimeoutError"]],
];

async function check(base: string, isWorkerd: boolean): Promise<Result> {
  const failures: string[] = [];
  const checks = CHECKS.map((each): [...typeof each, patience: number] => [...each, 5000]);
  for (const path of isWorkerd ? [] : ["slow", "endless"])
    checks.push([path, "cut off", [`GET /${path} cancelled`], 100]);
  for (const [path, answer, events, patience] of checks) {
    const got = await fetch(base + path, { signal: AbortSignal.timeout(patience) })
      .then(async (response) => `${response.status} ${await response.text()}`)
      .catch(() => "cut off");
    await sleep(150);
    const seen = (await (await fetch(`${base}events`)).json()) as string[];
    const actual = JSON.stringify([got, seen.sort()]);
    // workerd ends the response properly even when its stream has failed.
    const expected = isWorkerd && answer === "cut off" ? "200 first " : answer;
    if (actual !== JSON.stringify([expected, events])) failures.push(`${path}: ${actual}`);
  }
  return { passed: checks.length - failures.length, failures };
}

export async function checkFetchOn(runtime: "bun" | "deno", ...flags: string[]): Promise<Result> {
  const args = [...flags, await compileAgainstBuild(APP)];
  const server = spawn(runtimePath(runtime), args, {
    cwd: ROOT,
    stdio: ["ignore", "pipe", "ignore"],
    timeout: 60_000,
  });
  try {
    const [port] = (await once(server.stdout, "data", { signal: AbortSignal.timeout(20_000) })) as [
      Buffer,
    ];
    return await check(`http://127.0.0.1:${/\d{4,}/.exec(String(port))?.[0]}/`, false);
  } finally {
    server.kill();
  }
}

export function checkFetchOnWorkerd(): Promise<Result> {
  return inWorkerd(APP, "2026-07-01", (_, base) => check(base, true));
}
