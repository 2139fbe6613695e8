import { readFileSync } from "node:fs";
import { createSyncCache } from "@coscope/cache";
import { describe, expect, test, vi } from "vitest";
import { MATRIX, thrower, withCaches } from "./support.js";

const FIXTURE = JSON.parse(readFileSync(new URL("fixtures/dump-1.json", import.meta.url), "utf8"));
const setDate = (date) => vi.spyOn(Date, "now").mockReturnValue(date);

test("format 1 is read, with what has expired left out", () =>
  withCaches(createSyncCache, ({ make }) => {
    setDate(1_800_000_010_000);
    const cache = make({ maximumSize: 10, expireAfterWrite: 30_000 });
    cache.restore(FIXTURE);
    expect(cache.policy.hottest(9)).toEqual([
      [7, null],
      ["plain", [1]],
      ["__proto__", { name: "Ada" }],
    ]);
    expect(
      ["__proto__", 7, "plain"].map((key) => [
        cache.policy.ageOf(key),
        cache.policy.expiresIn(key),
      ]),
    ).toEqual([
      [10_000, 20_000],
      [10_000, 3_590_000],
      [0, 30_000],
    ]);
    expect(cache.dump().entries[1]).toEqual(FIXTURE.entries[1]);
  }));

describe.for(MATRIX)("%s", ([, create]) => {
  test.for([structuredClone, (dump) => JSON.parse(JSON.stringify(dump))])(
    "a copy of a dump restores entries, lifetimes and tags",
    (copy) =>
      withCaches(create, async ({ make, test, removals }) => {
        const writer = { write: vi.fn(), delete() {} };
        const [old, fresh] = [make(), make({ writer, tagsOf: (key) => [key] })];
        old.putAll(["present", "kept", "tagged"].map((key) => [key, "old"]));
        old.put("brief", "old", { expireAfterWrite: 100 });
        old.put("expired", "old", { expireAfterWrite: 30 });
        setDate(1e12);
        const dump = copy(old.dump());
        fresh.put("present", "new");
        setDate(1e12 + 40);
        fresh.restore(dump);
        expect([fresh.size, writer.write.mock.calls.length, removals]).toEqual([4, 1, []]);
        fresh.invalidateTag("tagged");
        await test.advanceBy(59);
        expect(fresh.policy.peek("brief")).toBe("old");
        await test.advanceBy(1);
        expect(new Map(fresh.asMap())).toEqual(
          new Map([
            ["present", "new"],
            ["kept", "old"],
          ]),
        );
      }),
  );
});

test("a smaller cache takes the most frequent entries, and evicts none of its own", () => {
  const [large, small] = [100, 4].map((maximumSize) => createSyncCache({ maximumSize }));
  for (let key = 0; key < 100; key++) large.put(key, key);
  for (const key of [20, 50, 80]) for (let uses = 0; uses < 5; uses++) large.getIfPresent(key);
  small.put("own", 0);
  small.restore(large.dump());
  expect([...small.asMap().keys()]).toEqual(["own", 20, 50, 80]);
});

test("time without a read goes on counting after a restore", () =>
  withCaches(createSyncCache, async ({ make, test }) => {
    const [old, fresh] = [1, 2].map(() => make({ expireAfterAccess: 100 }));
    old.put("key", 1);
    await test.advanceBy(30);
    setDate(1e12);
    fresh.restore(old.dump());
    expect(fresh.policy.expiresIn("key")).toBe(70);
  }));

const withLast = (entry) => ({ ...FIXTURE, entries: [...FIXTURE.entries.slice(0, 3), entry] });

test.for([
  [JSON.stringify(FIXTURE), /must be an object that cache.dump/],
  [null, /must be an object that cache.dump/],
  [{ ...FIXTURE, version: 2 }, /of version 2, and this release reads up to 1/],
  [{ ...FIXTURE, version: "1" }, /version must be 1/],
  [{ ...FIXTURE, entries: FIXTURE.entries.slice(0, 2) }, /truncated.* 2 entries.* 4/],
  [{ ...FIXTURE, entries: {} }, /entries must be an array/],
  [{ ...FIXTURE, windowShare: 2 }, /windowShare/],
  [{ ...FIXTURE, dumpedAt: "today" }, /dumpedAt/],
  [withLast(null), /entries\[3\].* value/],
  [withLast({ ...FIXTURE.entries[3], frequency: 16 }), /entries\[3\].* frequency/],
  [withLast({ ...FIXTURE.entries[3], expiresAt: "soon" }), /entries\[3\].* expiresAt/],
  [withLast({ ...FIXTURE.entries[3], value: "heavy" }), /cannot weigh/],
])("a bad dump is refused whole, with the cause (%#)", ([dump, message]) => {
  setDate(1_800_000_000_000);
  const weigher = (_, value) => (value === "heavy" ? thrower(new Error("cannot weigh"))() : 1);
  const cache = createSyncCache({ maximumWeight: 10, weigher });
  expect(() => cache.restore(dump)).toThrow(message);
  expect(cache.size).toBe(0);
});

describe("a restore never lengthens a lifetime", () => {
  const MONTH = 30 * 86_400_000;
  const perEntry = { expireAfter: { create: () => 100 } };

  /** What an entry that was 30 ms old in its dump has left, `gap` later by the wall clock. */
  async function leftAfter(gap, from, to, edit = (dump) => dump) {
    let left;
    await withCaches(createSyncCache, async ({ make, test }) => {
      const [old, fresh] = [make(from), make(to)];
      old.put("key", 1);
      await test.advanceBy(30);
      setDate(1e12);
      const dump = JSON.parse(JSON.stringify(edit(old.dump())));
      setDate(1e12 + gap);
      fresh.restore(dump);
      left = fresh.policy.expiresIn("key");
    });
    return left;
  }

  test.for([
    [{}, { expireAfterWrite: 100 }, 90],
    [{}, { expireAfterAccess: 100 }, 90],
    [{}, perEntry, 90],
    [{ expireAfterWrite: Infinity }, perEntry, 60],
    [{ expireAfterWrite: 100 }, {}, 60],
    [{ expireAfterAccess: 100 }, {}, 60],
    [{ expireAfterAccess: 2 * MONTH }, { expireAfterAccess: 100 }, 90],
    [perEntry, perEntry, 60],
  ])("from %o to %o", async ([from, to, left]) => {
    expect(await leftAfter(10, from, to)).toBe(left);
    expect(await leftAfter(MONTH, from, to)).toBeUndefined();
    expect(await leftAfter(-MONTH, from, to)).toBe(left + 10);
  });

  test("a shorter expireAfter applies, unless reads or updates may have extended the entry", async () => {
    const extensible = { expireAfter: { create: () => 100, read: () => 500 } };
    expect(
      await leftAfter(
        10,
        { expireAfterWrite: 500 },
        { expireAfter: { create: () => 100, read: undefined } },
      ),
    ).toBe(100);
    expect(await leftAfter(10, { expireAfterWrite: 500 }, extensible)).toBe(460);
  });

  test("a dump that does not say when it was made is no older than its last write", async () => {
    const undated = (dump) => ({ ...dump, dumpedAt: undefined });
    expect(await leftAfter(-MONTH, { expireAfterWrite: 100 }, {}, undated)).toBe(100);
  });
});
