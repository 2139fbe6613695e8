import { expect, test } from "vitest";
import { startProgram } from "./support.js";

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
])("a program that %s exits with %i and all its output", async ([name, code, stdout, stderr]) => {
  const result = await start(name).ended;
  expect([result.code, result.stdout.slice(-20), result.stderr]).toEqual([
    code,
    expect.stringMatching(stdout),
    expect.stringMatching(stderr),
  ]);
});

test.for([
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
  program.child.kill("SIGINT");
  const { code, stderr } = await program.ended;
  expect([code, stderr]).toEqual([
    130,
    expect.stringContaining("stuck [active, cleanup] waits for delay(Infinity)"),
  ]);
});
