import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createScope, suppressedErrors } from "@coscope/core";
import { expect, onTestFinished, test, vi } from "vitest";
import { outcomeOf } from "../../packages/core/test/support.js";
import { outputOf } from "../recipes/execa.js";
import { run } from "../recipes/spawn.js";

function isRunning(pid) {
  try {
    process.kill(Number(pid), 0);
    // Linux also signals a process that has ended, and that nobody has reaped yet.
    return process.platform !== "linux" || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

function newFile() {
  const folder = mkdtempSync(join(tmpdir(), "coscope-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, "file");
}

const firstLineOf = (file) =>
  vi.waitUntil(() => existsSync(file) && readFileSync(file, "utf8").trim(), { timeout: 10_000 });

test("a process that ends by itself gives its result, and one that cannot start fails", async () => {
  expect([await outputOf("echo", ["hello"]), await run("sh", ["-c", "exit 3"])]).toEqual([
    "hello",
    3,
  ]);
  for (const start of [outputOf, run])
    await expect(start("no-such-program", [])).rejects.toThrow(/ENOENT/);
});

test.for([
  ["execa", "obeys SIGTERM", outputOf, 'echo $$ > "$0"; exec sleep 50'],
  ["execa", "ignores SIGTERM", outputOf, 'trap "" TERM; echo $$ > "$0"; exec sleep 50'],
  ["spawn", "obeys SIGTERM", run, 'echo $$ > "$0"; exec sleep 50'],
  ["spawn", "ignores SIGTERM", run, 'trap "" TERM; echo $$ > "$0"; exec sleep 50'],
  ["spawn", "is a shell's child", run, 'trap wait TERM; sleep 50 & echo $! > "$0"; wait'],
])(
  "under %s, a process that %s is gone once its job has ended",
  { timeout: 30_000 },
  async ([, , start, script]) => {
    const file = newFile();
    const owned = createScope();
    const job = owned.launch(() => start("sh", ["-c", script, file]));
    const pid = await firstLineOf(file);
    expect(isRunning(pid)).toBe(true);
    await owned.close();
    const { status, error } = await outcomeOf(job);
    expect([status, suppressedErrors(error), isRunning(pid)]).toEqual(["cancelled", [], false]);
  },
);

test("under spawn, a shell's child has time for its cleanup though the shell ends at once", async () => {
  const file = newFile();
  const child = `trap 'sleep 0.3; echo cleaned > "$0"; exit' TERM; echo ready > "$0"; sleep 50 & wait`;
  const owned = createScope();
  owned.launch(() => run("sh", ["-c", 'sh -c "$1" "$0"; true', file, child]));
  await firstLineOf(file);
  await owned.close();
  expect(await firstLineOf(file)).toBe("cleaned");
});
