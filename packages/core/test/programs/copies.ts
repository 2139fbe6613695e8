// The built ESM and CommonJS copies against each other, and each against the first release.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import * as esm from "@coscope/core";
import { WITH_A_PROTOCOL, WITH_A_SCOPE, WITHOUT_A_PROTOCOL } from "../copies.js";

const cjs = createRequire(import.meta.url)("../packages/core/dist/cjs/index.js");
const first = await import(pathToFileURL(process.argv[2]).href);
assert.notEqual(esm.delay, cjs.delay);

const refusesTheScope = {
  async "it refuses a newer copy's scope by name"(outer, inner) {
    const call = outer.coroutineScope((scope) => inner.delay(1, { scope }));
    await assert.rejects(call, /^TypeError: scope must be a Scope/);
  },
};
const ALL = { ...WITHOUT_A_PROTOCOL, ...WITH_A_SCOPE, ...WITH_A_PROTOCOL };
const result = { passed: 0, failures: [] };
for (const [pair, outer, inner, checks] of [
  ["ESM around CommonJS", esm, cjs, ALL],
  ["CommonJS around ESM", cjs, esm, ALL],
  ["the first release outside", first, esm, { ...WITHOUT_A_PROTOCOL, ...WITH_A_SCOPE }],
  ["the first release inside", esm, first, { ...WITHOUT_A_PROTOCOL, ...refusesTheScope }],
]) {
  for (const [name, check] of Object.entries(checks)) {
    await check(outer, inner).then(
      () => result.passed++,
      (error) => result.failures.push(`${pair}: ${name}\n  ${error.stack}`),
    );
  }
}
console.log(JSON.stringify(result));
