import { spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { startProgram, watchProcess } from "./support.js";

const start = (name) => startProgram(new URL("programs/main.ts", import.meta.url), [name]);

async function signalled(name, signal) {
  const program = start(name);
  await program.printed(/ready/);
  program.child.kill(signal);
  return program;
}

test.for([
  ["succeeds", 0, /end\nreturned\n$/, /^$/],
  ["cancelsItself", 0, /^returned\n$/, /^$/],
  ["fails", 1, /x\nend\n$/, /Error: boom/],
  ["leaksCancellation", 1, /^$/, /CancellationError: dropped/],
  ["throwsUncaught", 1, /^cleaned up\n$/, /Error: uncaught/],
  ["rejectsUnhandled", 1, /^cleaned up\n$/, /Error: unhandled/],
  ["abortsUnhandled", 1, /^cleaned up\n$/, /AbortError/],
  ["endsStdout", 1, /x\nend\n$/, /Error: boom/],
  ["corksStdout", 1, /x\nend\n$/, /Error: boom/],
])("a program that %s exits with %i and all its output", async ([name, code, stdout, stderr]) => {
  const result = await start(name).ended;
  expect([result.code, result.stdout.slice(-20), result.stderr]).toEqual([
    code,
    expect.stringMatching(stdout),
    expect.stringMatching(stderr),
  ]);
});

test.for([
  ["SIGHUP", 129],
  ["SIGINT", 130],
  ["SIGTERM", 143],
])("%s waits for the cleanup and its output, and exits with %i", async ([signal, expected]) => {
  const { code, stdout } = await (await signalled("cleansUp", signal)).ended;
  expect([code, stdout.length]).toEqual([expected, "ready\n\nend\n".length + 3_000_000]);
});

test("a failure in the cleanup is printed and exits with 1", async () => {
  const { code, stderr } = await (await signalled("failsInCleanup", "SIGTERM")).ended;
  expect([code, stderr]).toEqual([1, expect.stringContaining("cleanup failed")]);
});

test("a second signal prints the job dump and exits at once", async () => {
  const program = await signalled("hangsInCleanup", "SIGINT");
  await program.printed(/cleaning/);
  await sleep(400);
  program.child.kill("SIGINT");
  const { code, stderr } = await program.ended;
  expect([code, stderr]).toEqual([
    130,
    expect.stringContaining("stuck [active, cleanup] waits for delay(Infinity)"),
  ]);
});

test("another kind of signal is a second one however soon it comes", async () => {
  const program = await signalled("hangsInCleanup", "SIGINT");
  await program.printed(/cleaning/);
  program.child.kill("SIGTERM");
  expect((await program.ended).code).toBe(143);
});

test("a copy of a signal is the same keypress even if the cleanup keeps the thread busy", async () => {
  const program = await signalled("blocksInCleanup", "SIGINT");
  await program.printed(/cleaning/);
  program.child.kill("SIGINT");
  const stdout = "ready\ncleaning\ncleaned up\n";
  expect(await program.ended).toEqual({ code: 130, stdout, stderr: "" });
});

test("the promises that a cancellation leaves unhandled do not end the process", async () => {
  expect(await start("leavesOneUnhandled").ended).toEqual({
    code: 0,
    stdout: "returned\n",
    stderr: "",
  });
});

test("one Ctrl-C under npm start runs the cleanup", async () => {
  const folder = mkdtempSync(join(tmpdir(), "coscope-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = (relative) => JSON.stringify(fileURLToPath(new URL(relative, import.meta.url)));
  // With `exec`, as most shells do by themselves, npm's copy of the signal reaches the program.
  const script = `cd ${path("../../..")} && exec node --import tsx ${path("programs/main.ts")}`;
  const scripts = { start: `${script} cleansUpSlowly` };
  writeFileSync(join(folder, "package.json"), JSON.stringify({ scripts }));
  const npm = watchProcess(spawn("npm", ["start", "--silent"], { cwd: folder, detached: true }));
  await npm.printed(/ready/);
  process.kill(-npm.child.pid, "SIGINT");
  const { stdout, stderr } = await npm.ended;
  expect([stdout, stderr.includes("Second signal")]).toEqual(["ready\ncleaned up\n", false]);
});
