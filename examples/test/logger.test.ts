import { expect, test } from "vitest";
import { startProgram } from "../../packages/core/test/support.js";

test("pino logs a failure's fields, and the failure of the rollback after it", async () => {
  const { stdout } = await startProgram(new URL("programs/log-failure.ts", import.meta.url)).ended;
  const [error, text] = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line).err);
  expect(text).toBe("only a string");
  expect(error).toMatchObject({
    code: "23505",
    stack: expect.stringMatching(/^Error: query failed[^]*Suppressed: Error: rollback failed/),
  });
});
