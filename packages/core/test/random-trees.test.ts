import { expect, test } from "vitest";
import { runRandomTree } from "./random-trees.js";

// `PROGRAMS=1000000 pnpm test random-trees` is the long run. Vitest fails on any unhandled rejection.
const PROGRAMS = Number(process.env.PROGRAMS ?? 5000);

test(
  "in random job trees nothing outlives its scope, each cleanup runs once, and no failure or value is lost",
  { timeout: 3_600_000 },
  async () => {
    for (let seed = 1; seed <= PROGRAMS; seed++) {
      const broken = await runRandomTree(seed).catch((error) => [String(error)]);
      if (broken.length > 0) expect({ seed, broken }).toEqual({ seed, broken: [] });
    }
  },
);
