import * as cache from "@coscope/cache";
import * as core from "@coscope/core";
import * as testing from "@coscope/core/test";
import suite from "./suite.cjs";

suite(
  {
    test,
    expect,
    useFakeTimers: () => vi.useFakeTimers(),
    useRealTimers: () => vi.useRealTimers(),
  },
  core,
  testing,
  cache,
);
