import assert from "node:assert/strict";
import { test } from "node:test";
import { explore } from "@coscope/core/test";

test("explore finds a race, and says where", async () => {
  async function body({ io }) {
    assert.equal(await Promise.race(["a", "b"].map((name) => io(name, () => name))), "a");
  }
  await assert.rejects(explore(body), /\* 0 ms .*b takes effect.*node\.spec\.mjs:\d+/);
  assert.deepEqual(await explore(({ io }) => io("a")), { runs: 1, exhaustive: true });
});
