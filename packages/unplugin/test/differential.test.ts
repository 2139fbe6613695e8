// The rewritten program on the browser's slot, against the plain one on Node's AsyncLocalStorage.
import { AsyncLocalStorage, AsyncResource } from "node:async_hooks";
import { setImmediate as nextTurn } from "node:timers/promises";
import { beforeAll, expect, test } from "vitest";
import { createWorld, generate, withSemicolons } from "./programs.js";
import { compile, rewrite, slot, withinSlot } from "./support.js";

// `PROGRAMS=100000 pnpm test differential` is the long run.
const PROGRAMS = Number(process.env.PROGRAMS ?? 1000);
const PER_MODULE = 50;

// A program may drop a rejected promise, as when a `finally` overrides its `return`.
const onRejection = (reason) => expect(reason).not.toBeInstanceOf(TypeError);
beforeAll(() => {
  process.on("unhandledRejection", onRejection);
  return () => process.off("unhandledRejection", onRejection);
});

const storage = new AsyncLocalStorage();
const NATIVE = {
  current: () => storage.getStore(),
  within: (job, fn) => storage.run(job, fn),
  bindTimer: (callback) => AsyncResource.bind(callback),
};
const REWRITTEN = {
  current: () => slot.value?.job,
  within: withinSlot,
  bindTimer: (callback) => callback,
};
const NAMES = Object.keys(createWorld(NATIVE).globals).join();

/** Two runs side by side, and plain code between their microtasks that must never see a job. */
const moduleOf = (programs) =>
  programs
    .map(
      (program) => `{
        const { ${NAMES} } = await begin();
        const program = ${program};
        const runs = ["a", "b"].map((job) => within(job, program).then(note, (error) => note(error?.error ?? error)));
        await end(runs);
        at("top level");
      }`,
    )
    .join("\n");

async function tracesOf(code, context) {
  const worlds = [];
  const begin = () => worlds[worlds.push(createWorld(context)) - 1].globals;
  async function end(runs) {
    const world = worlds.at(-1);
    do {
      for (let turns = 0; turns < 30; turns++) world.globals.at(await "outside");
      await nextTurn();
    } while (world.tick());
    await Promise.all(runs);
  }
  await compile(code, ["begin", "end"])(begin, end);
  return worlds.map(({ trace }) => trace);
}

test(
  "a rewritten program has the same job at each point, in the same order",
  { timeout: 3_600_000 },
  async () => {
    for (let first = 1; first <= PROGRAMS; first += PER_MODULE) {
      const programs = Array.from({ length: PER_MODULE }, (_, index) => generate(first + index));
      const code = moduleOf(programs);
      const [expected, actual] = [
        await tracesOf(withSemicolons(code), NATIVE),
        await tracesOf(rewrite(code), REWRITTEN),
      ];
      const index = expected.findIndex((trace, at) => trace.join() !== actual[at].join());
      if (index >= 0)
        expect(actual[index], `Seed ${first + index}: ${programs[index]}`).toEqual(expected[index]);
    }
  },
);

test("without the rewriting the comparison fails", async () => {
  const code = withSemicolons(moduleOf([1, 2, 3].map(generate)));
  expect(await tracesOf(code, REWRITTEN)).not.toEqual(await tracesOf(code, NATIVE));
});
