import { OPEN_TIER } from "../front/change-sink.js";
import type { LoadingOption } from "../front/check-options.js";
import {
  countFrom,
  isBoolean,
  isDuration,
  isPeriod,
  misuse,
  numberWhere,
  objectOf,
  type Check,
} from "../store/check.js";

export const LOADING_CHECKS = {
  batch: objectOf({
    maxSize: countFrom(1),
    maxDelay: numberWhere(
      "a finite number of milliseconds from 0",
      (ms) => ms >= 0 && ms < Infinity,
    ),
  }),
  maxConcurrentLoads: countFrom(1),
  loadTimeout: isPeriod,
  staleIfSlow: isDuration,
  cancelAbandonedLoads: isBoolean,
  parent: (() => undefined) satisfies Check, // `createScope` checks it.
  shared: ((name, tier) => {
    if (!(OPEN_TIER in Object(tier))) misuse(name, "the result of redisTier", tier);
  }) satisfies Check,
} satisfies Record<LoadingOption, Check>;
