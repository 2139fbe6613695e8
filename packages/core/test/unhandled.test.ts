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
])("ignoreUnhandledCancellations: %s", async ([, steps, flags, code, stdout, stderr]) => {
  const program = startProgram(new URL("programs/unhandled.ts", import.meta.url), steps, flags);
  expect(await program.ended).toEqual({ code, stdout, stderr: expect.stringMatching(stderr) });
});
