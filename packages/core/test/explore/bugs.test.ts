import { explore, ExploreError, runTest } from "@coscope/core/test";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { BUGS } from "./bugs.js";

beforeEach(() => void vi.spyOn(console, "warn").mockImplementation(() => {}));

describe.for(Object.entries(BUGS))("%s", ([name, program]) => {
  const buggy = (test) => program(test, false);
  // Each run of an endless test is long, and the seed has no part in finding it.
  const seeds = name.startsWith("a loop") ? 1 : 20;

  test("passes under runTest", () => runTest(buggy));

  test("is found within 200 runs for each seed, told in 30 lines, and replayed", async () => {
    for (let seed = 1; seed <= seeds; seed++) {
      const error = await explore(buggy, { runs: 200, seed }).catch((error) => error);
      expect(error).toBeInstanceOf(ExploreError);
      expect(error.message.split("\n").length).toBeLessThanOrEqual(30);
      expect(error.message).toMatch(/^\* .* ms .*bugs\.ts:\d+\)$/m);
      const again = await explore(buggy, { replay: error.replay }).catch((error) => error);
      expect([again.replay, String(again.cause)]).toEqual([error.replay, String(error.cause)]);
    }
  });

  test("has a twin that passes in every order", async () => {
    expect((await explore((test) => program(test, true))).exhaustive).toBe(true);
  });
});
