import { describe, expect, test, vi } from "vitest";
import { WITH_A_PROTOCOL, WITH_A_SCOPE, WITHOUT_A_PROTOCOL } from "./copies.js";

async function loadCopy() {
  vi.resetModules();
  return {
    ...(await import("@coscope/core")),
    ...(await import("@coscope/core/flow")),
    ...(await import("@coscope/core/test")),
    ...(await import("@coscope/cache")),
  };
}
const [first, second] = [await loadCopy(), await loadCopy()];

describe.for([
  ["first", first, second],
  ["second", second, first],
])("with the job in the %s copy", ([, outer, inner]) => {
  test.for(Object.entries({ ...WITHOUT_A_PROTOCOL, ...WITH_A_SCOPE, ...WITH_A_PROTOCOL }))(
    "%s",
    ([, check]) => check(outer, inner),
  );

  test("the other's flows and caches run on its clock", () =>
    outer.runTest(async (test) => {
      expect(inner.Mutex).not.toBe(outer.Mutex);
      const cache = inner.createCache({
        parent: test.scope,
        load: () => inner.delay(1000).then(() => 1),
      });
      const values = inner
        .flowOf("a", "b")
        .map((key) => cache.get(key))
        .buffer();
      expect([await values.toList(), test.now]).toEqual([[1, 1], 2000]);
      for await (const value of values) expect(value).toBe(1);
    }));
});
