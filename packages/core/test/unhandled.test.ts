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
