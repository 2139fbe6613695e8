import { coroutineScope, describeError } from "@coscope/core";
import { expect, test } from "vitest";
import { errorOf, thrower } from "./support.js";

const withoutFrames = (error) => describeError(error).replace(/\n +at .*/g, "");

test("it has the stacks of the error, its causes and its suppressed errors, however deep", async () => {
  const first = new Error("query failed", { cause: new RangeError("too long") });
  const later = new Error("rollback failed", {
    cause: new AggregateError([new Error("a"), "b"], "no route"),
  });
  await errorOf(coroutineScope((scope) => (scope.defer(thrower(later)), Promise.reject(first))));
  expect(describeError(first).startsWith(first.stack)).toBe(true);
  expect(withoutFrames(first).split("\n")).toEqual([
    "Error: query failed",
    "  Suppressed: Error: rollback failed",
    "  Caused by: AggregateError: no route",
    "    Contains: Error: a",
    "    Contains: b",
    "Caused by: RangeError: too long",
  ]);
});

test("it has both parts of what await using throws", async () => {
  const run = async () => {
    await using resource = { [Symbol.asyncDispose]: thrower(new Error("close failed")) };
    throw new Error(`use of ${typeof resource} failed`);
  };
  expect(withoutFrames(await errorOf(run()))).toMatch(
    /Contains: Error: close failed\n.*Suppressed: Error: use of/,
  );
});

const cyclic = new Error("cyclic");
cyclic.cause = cyclic;
const endless = () => ({
  message: "more",
  get cause() {
    return endless();
  },
});
const revoked = Proxy.revocable({}, {});
revoked.revoke();
const selfish = { message: "selfish" };
selfish.self = selfish;

test.for([
  ["undefined", () => undefined, /^undefined$/],
  ["null", () => null, /^null$/],
  ["a symbol", () => Symbol("s"), /^Symbol\(s\)$/],
  ["a bigint", () => 5n, /^5$/],
  ["plain data", () => ({ code: 7 }), /^\{"code":7\}$/],
  ["data that is no JSON", () => selfish, /^\{"message":"selfish","self":"…"\}$/],
  [
    "an object with no prototype",
    () => Object.assign(Object.create(null), { n: 1n }),
    /^\{"n":"1"\}$/,
  ],
  [
    "an error with no stack",
    () => Object.assign(new Error("bare"), { stack: undefined }),
    /^Error: bare$/,
  ],
  [
    "a stack without the message",
    () => Object.assign(new Error("lost"), { stack: "f@a.js:1" }),
    /^Error: lost\nf@a.js:1$/,
  ],
  [
    "an event",
    () => Object.create({ message: "lost", error: new Error("reset") }),
    /^\{"message":"lost"\}\n.*Contains: Error: reset$/,
  ],
  ["a cycle", () => cyclic, /^Error: cyclic\nCaused by: Error: cyclic \(shown above\)$/],
  ["an endless chain", () => endless(), /\(and more\)$/],
  [
    "getters that throw",
    () => new Proxy(new Error(), { get: thrower(new Error("trap")) }),
    /cannot be printed/,
  ],
  ["a revoked proxy", () => revoked.proxy, /cannot be printed/],
])("it describes %s", ([, make, pattern]) => expect(withoutFrames(make())).toMatch(pattern));
