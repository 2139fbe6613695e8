import { operationRows } from "../../packages/cache/bench/operations.js";
import { redisRows } from "../../packages/cache/bench/redis.js";
import { cacheRows } from "../../packages/cache/bench/rows.js";
import { coordinationRows } from "../../packages/core/bench/coordination.js";
import { everydayRows } from "../../packages/core/bench/everyday.js";
import { exploreRows } from "../../packages/core/bench/explore.js";
import { flowRows } from "../../packages/core/bench/flows.js";
import { jobRows } from "../../packages/core/bench/jobs.js";
import { lintRows } from "../../packages/eslint-plugin/bench/rows.js";
import { httpRows } from "../../packages/http/bench/rows.js";
import { inspectRows } from "../../packages/inspect/bench/rows.js";
import { otelRows } from "../../packages/otel/bench/rows.js";
import { pluginRows } from "../../packages/unplugin/bench/rows.js";
import type { Row } from "./row.js";

export const ROWS: readonly Row[] = [
  ...jobRows,
  ...coordinationRows,
  ...everydayRows,
  ...flowRows,
  ...exploreRows,
  ...cacheRows,
  ...operationRows,
  ...redisRows,
  ...httpRows,
  ...pluginRows,
  ...lintRows,
  ...otelRows,
  ...inspectRows,
];
