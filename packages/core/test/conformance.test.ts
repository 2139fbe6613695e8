import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runCases } from "./conformance/interpreter.js";
import { startProgram } from "./support.js";

const read = (name) =>
  readFileSync(new URL(`conformance/cases/${name}.jsonl`, import.meta.url), "utf8");

for (const explicit of [false, true]) {
  test.for([
    ["jobs", 600],
    ["sync", 300],
    ["flow", 300],
  ])(
    `the %s cases give Kotlin's traces, with ${explicit ? "explicit scopes" : "the current job"}`,
    async ([name, passed]) => {
      expect(await runCases(read(name), { explicit })).toEqual({ passed, failures: [] });
    },
  );
}

test("a wrong trace, an unknown step and a broken line each count as a failure", async () => {
  const lines = [
    '{"id":"a","program":{"steps":[]},"trace":[[1,"root ok"]]}',
    '{"id":"b","program":{"steps":[{"op":"dance"}]},"trace":[[0,"root ok"]]}',
    "{",
  ];
  const { passed, failures } = await runCases(lines.join("\n"));
  expect([passed, failures.length]).toEqual([0, 3]);
});

test("the command's last line counts the cases", async () => {
  const file = new URL("conformance/cases/sync.jsonl", import.meta.url).pathname;
  const { code, stdout } = await startProgram(new URL("conformance/cli.ts", import.meta.url), [
    file,
  ]).ended;
  expect([code, stdout]).toEqual([0, "300 passed, 0 failed\n"]);
});
