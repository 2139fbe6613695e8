import { runInNewContext } from "node:vm";
import { richJson } from "@coscope/cache/codec";
import { expect, test } from "vitest";
import { hasRedis, startRedis } from "./redis-server.js";

const cycle = { list: [] };
cycle.list.push(cycle);

test.for([
  [new Date(5)],
  [new Map([[{ key: 1 }, new Set([1n])]])],
  [10n ** 30n],
  [{ missing: undefined, list: [undefined, NaN, -0, Infinity] }],
  [Uint8Array.of(1, 2, 255)],
  [Float64Array.of(1, 2, 3).subarray(1)],
  [Buffer.from("bytes")],
  [Buffer.alloc(0)],
  [[1n, "\ud800 😀 </script>", { "\udc00": 1 }]],
  [Object.assign(Object.create(null), { at: new Date(0), constructor: 1 })],
  [cycle],
])("richJson keeps %o, behind a mark that no JSON starts with", ([value]) => {
  const text = richJson.encode(value);
  expect(richJson.decode(Buffer.from(text).toString())).toStrictEqual(value);
  expect(() => JSON.parse(text[0] + "1")).toThrow(SyntaxError);
});

test("richJson writes plain data as JSON", () => {
  for (const value of [{ list: [1, null, "~"] }, "~", 1, null, runInNewContext("({ a: [] })")]) {
    expect(richJson.encode(value)).toBe(JSON.stringify(value));
    expect(richJson.decode(JSON.stringify(value))).toEqual(value);
  }
});

test("richJson writes no byte of a view's neighbours", () => {
  const pool = Buffer.alloc(10_000, "secret");
  for (const view of [
    pool.subarray(0, 2),
    new Uint8Array(pool.buffer, 4, 2),
    new DataView(pool.buffer, 4, 2),
  ])
    expect(richJson.encode(view).length).toBeLessThan(100);
});

test.for([
  [new (class Point {})(), /instance of Point/],
  [new (class Zoned extends Date {})(), /instance of Zoned/],
  [new Error("no"), /instance of Error/],
  [Object.assign([1], { count: 1 }), /named members/],
  [Object.assign(new Map(), { count: 1 }), /Map with named members/],
  [() => {}, /function/],
  [Symbol(), /Symbol/],
])("richJson refuses %o", ([value, message]) =>
  expect(() => richJson.encode({ value })).toThrow(message),
);

test("what richJson has stored stays readable", () => {
  const stored =
    '~[{"at":1,"bytes":2},["Date","1970-01-01T00:00:00.005Z"],["Buffer",3],["Uint8Array",4],["ArrayBuffer","aGk="]]';
  expect(richJson.decode(stored)).toStrictEqual({ at: new Date(5), bytes: Buffer.from("hi") });
});

test.skipIf(!hasRedis)("a cache changes to richJson while others still have JSON", async () => {
  const { node } = await startRedis();
  const [old, rich] = [await node(), () => node({ tier: { codec: richJson } })];
  await old.get("before", () => ({ n: 1 }));
  await (
    await rich()
  ).getAll(
    ["plain", "date"],
    () =>
      new Map([
        ["plain", [2]],
        ["date", new Date(3)],
      ]),
  );
  expect([...(await (await rich()).getAll(["before", "date"])).values()]).toEqual([
    { n: 1 },
    new Date(3),
  ]);
  expect([...(await old.getAll(["plain", "date"])).values()]).toEqual([[2]]);
});
