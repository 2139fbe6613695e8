import { once } from "node:events";
import { main } from "@coscope/core/main";
import { expect, test } from "vitest";
import { startProgram } from "./support.js";

const start = (...args) => startProgram(new URL("programs/stuck-main.ts", import.meta.url), args);

async function terminated(...args) {
  const program = start(...args);
  await program.printed(/ready/);
  program.child.kill("SIGTERM");
  return program.ended;
}

const warnings = (stderr) => stderr.match(/has not ended:\nmain \[cancelling\]/g)?.length ?? 0;

test(
  "a cancelled program that is stuck is warned of once, and exits when nothing is left",
  { tags: "long" },
  async () => {
    // These take real seconds, so they run side by side.
    const [portTaken, deaf, cancelsItself, slow, drains] = await Promise.all([
      start("portTaken").ended,
      terminated("deaf"),
      start("cancelsItself").ended,
      terminated("slow"),
      terminated("drains"),
    ]);
    const ends = Object.entries({ portTaken, deaf, cancelsItself, slow, drains });
    expect(ends.map(([name, { code, stderr }]) => [name, code, warnings(stderr)])).toEqual([
      ["portTaken", 1, 1],
      ["deaf", 143, 1],
      ["cancelsItself", 1, 1],
      ["slow", 143, 1],
      ["drains", 143, 0],
    ]);
    expect(portTaken.stderr).toMatch(/^Error: listen EADDRINUSE/);
    expect(slow.stdout).toContain("cleaned up");
  },
);

test.for([
  ["crashesWhileBusy", /first[^]*second/],
  ["childFailsWhileBusy", /first/],
])("a program that %s prints that when it happens", async ([name, pattern]) => {
  const { child } = start(name);
  let text = "";
  while (!pattern.test(text)) text += await once(child.stderr, "data");
  expect([warnings(text), child.exitCode]).toEqual([0, null]);
});

test("a cleanup finds the failure as the cause of the cancellation, and has time to report it", async () => {
  expect(await start("reports").ended).toMatchObject({
    code: 1,
    stdout: "ready\nreported Error: first\n",
  });
});

test("a program whose output has been closed cleans up and exits with 1", async () => {
  const program = start("chatters");
  await program.printed(/ready/);
  for (const stream of [program.child.stdout, program.child.stderr]) stream.destroy();
  expect((await program.ended).code).toBe(1);
});

test("each failure is printed once, and so is one that is attached later", async () => {
  const { code, stderr } = await start("failsTwice").ended;
  expect([code, stderr.match(/Error: \w+/g)]).toEqual([1, ["Error: first", "Error: second"]]);
});

test.for([
  ["a signal", () => terminated("busy", "200"), 143],
  ["a signal, though a grace is running", () => terminated("drains", "200"), 143],
  ["a crash", () => start("crashesWhileBusy", "200").ended, 1],
  ["a child's failure", () => start("childFailsWhileBusy", "200").ended, 1],
])("cleanupTimeout after %s prints the dump and exits", async ([, run, expected]) => {
  const { code, stderr } = await run();
  expect([code, stderr]).toEqual([
    expected,
    expect.stringMatching(/cleanupTimeout of 200 ms.*\nmain \[cancelling\]/),
  ]);
});

test.for([
  [{ cleanupTimeout: -1 }, /^cleanupTimeout must be 0 or more/],
  [{ cleanupTimeout: "5" }, /^cleanupTimeout must be a number/],
  [{ timeout: 5 }, /no option "timeout"/],
])("%j is refused by name", ([options, message]) =>
  expect(main(() => {}, options)).rejects.toThrow(message),
);
