import { expect, test } from "vitest";
import { startProgram } from "./support.js";

test.for([
  ["a cancellation is dropped", [], [], 0, "ended\n", /^$/],
  ["it stays on while anybody wants it", ["stopsOne"], [], 0, "ended\n", /^$/],
  ["it can be turned off", ["stopsBoth"], [], 1, "", /CancellationError/],
  ["a real error still ends the process", ["fails"], [], 1, "", /Error: real/],
  [
    "a listener hears only of real errors",
    ["listens", "fails"],
    [],
    0,
    "Error: real\nended\n",
    /^$/,
  ],
  [
    "the runtime's mode holds for real errors",
    ["fails"],
    ["--unhandled-rejections=warn-with-error-code"],
    1,
    "ended\n",
    /Error: real/,
  ],
  ["it holds for strict rejections", [], ["--unhandled-rejections=strict"], 0, "ended\n", /^$/],
  [
    "a real error is still strict",
    ["listens", "fails"],
    ["--unhandled-rejections=strict"],
    1,
    "",
    /Error: real/,
  ],
])("ignoreUnhandledCancellations: %s", async ([, steps, flags, code, stdout, stderr]) => {
  const program = startProgram(new URL("programs/unhandled.ts", import.meta.url), steps, flags);
  expect(await program.ended).toEqual({ code, stdout, stderr: expect.stringMatching(stderr) });
});

test.for([
  ["execa, which was imported before it began", "execaFirst"],
  ["execa, which was imported after", "execaLast"],
  ["a library that wraps process.emit, and leaves that wrapper in place", "wrapsOurs"],
  ["its own end, which puts process.emit back", "leavesNoTrace"],
])("ignoring unhandled cancellations survives %s", async ([, name]) => {
  const program = startProgram(new URL("programs/shared-emit.ts", import.meta.url), [name]);
  expect(await program.ended).toEqual({ code: 0, stdout: "ended\n", stderr: "" });
});

const floating = (name, flags?) =>
  startProgram(new URL("programs/floating.ts", import.meta.url), [name], flags).ended;
const hint = (what) =>
  RegExp(
    `^Coscope job "handler" completed with its ${what} still pending: await it, or use scope.launch\\n$`,
  );

test.for([
  ["a call that misses the cache", "cacheMiss", "audited hit\n", hint(".*")],
  ["one whose cancellation a library wraps", "wrappedByALibrary", "", hint(".*")],
  ["a bare send", "bareSend", "", hint("send")],
  ["a bare withLock", "bareLock", "", hint(".*")],
  ["a bare withPermit", "barePermit", "", hint("a permit of a rate limiter")],
  ["a wait that is dropped just as the ignoring ends", "stopsAtOnce", "", hint("send")],
])("dropped work is logged once, and is no failure: %s", async ([, name, printed, stderr]) => {
  expect(await floating(name)).toEqual({
    code: 0,
    stdout: `${printed}ended\n`,
    stderr: expect.stringMatching(stderr),
  });
});

test("dropped work is logged once under strict rejections too", async () => {
  const { code, stderr } = await floating("bareSend", ["--unhandled-rejections=strict"]);
  expect([code, stderr]).toEqual([0, expect.stringMatching(hint("send"))]);
});

test.for([
  ["the losers of a Promise.race", "raceLoser"],
  ["a call whose rejection is caught", "caught"],
  ["what a cancelled job leaves", "cancelled"],
  ["a scheduler that awaits a closed handler", "lateTick"],
  ["the unheard error event of a cancelled flow's stream", "flowStream"],
  ["that of a child process with a cancelled job's signal", "childProcess"],
])("nothing is logged for %s", async ([, name]) => {
  expect(await floating(name)).toEqual({ code: 0, stdout: "ended\n", stderr: "" });
});

test(
  "a flood of dropped work gives a few lines, and a count of the rest",
  { tags: "long" },
  async () => {
    const lines = (await floating("flood")).stderr.trim().split("\n");
    expect([lines.length, lines.at(-1)]).toEqual([
      6,
      "Coscope: 995 more jobs completed with a wait still pending",
    ]);
  },
);

test("a live job's own error is not ignored because a cancellation is its cause", async () => {
  const { code, stderr } = await floating("ownError");
  expect([code, stderr]).toEqual([1, expect.stringContaining("Error: wrapped")]);
});

test.for([
  ["an error event of an abort that is no job's", "ownAbort", "AbortError"],
  [
    "a handler's failure in a grace, which looks like an echo to its caller",
    "inGrace",
    "Error: wrapped",
  ],
  ["a cancellation that a top-level await throws", "atTopLevel", "CancellationError"],
])("%s still ends the process", async ([, name, text]) => {
  const { code, stderr } = await floating(name);
  expect([code, stderr]).toEqual([1, expect.stringContaining(text)]);
});
