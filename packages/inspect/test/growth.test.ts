import { expect, test } from "vitest";
import { seeded } from "../../cache/bench/workloads.js";
import { keepsGrowing } from "../src/view/growth.js";

const trendOf = (length, countAt) => Array.from({ length }, (_, at) => countAt(at));

test("a leak is found among jobs that come and go", () => {
  expect(keepsGrowing(trendOf(12, (at) => 3 * at + (at % 2) * 8))).toBe(true);
});

test("neither a level load, nor one that has stepped up, nor growth that has stopped is a leak", () => {
  const random = seeded(1);
  const loads = [() => 50, (at) => (at < 15 ? 20 : 80), (at) => 10 * Math.min(at, 8)];
  const alarms = loads.map(
    (load) =>
      trendOf(1000, () => trendOf(30, (at) => load(at) + Math.floor(random() * 20))).filter(
        keepsGrowing,
      ).length,
  );
  expect(alarms).toEqual([0, 0, 0]);
});
