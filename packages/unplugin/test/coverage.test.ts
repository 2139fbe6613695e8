import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { Coverage } from "../src/coverage.js";

const root = mkdtempSync(join(tmpdir(), "coverage-"));
afterAll(() => rmSync(root, { recursive: true }));
for (const name of ["tslib", "@swc/helpers", "@babel/runtime", "@oxc-project/runtime", "other"]) {
  mkdirSync(join(root, "node_modules", name), { recursive: true });
  writeFileSync(join(root, "node_modules", name, "package.json"), JSON.stringify({ name }));
}

const covers = (id, options) => new Coverage(options).covers(id.replace("~", root));

test.for([
  ["~/App.vue", true],
  ["~/App.vue?vue&type=script&setup=true&lang.ts", true],
  ["~/App.svelte", true],
  ["~/index.html?html-proxy&index=0.js", true],
  ["~/node_modules/tslib/tslib.es6.mjs", true],
  ["~/node_modules/@swc/helpers/esm/_async_to_generator.js", true],
  ["~/node_modules/@babel/runtime/helpers/asyncToGenerator.js", true],
  ["~/node_modules/@oxc-project/runtime/src/helpers/usingCtx.js", true],
  ["\0rollupPluginBabelHelpers.js", true],
  ["~/node_modules/other/index.js", false],
  ["~/App.vue?vue&type=style&index=0&lang.css", false],
  ["~/main.js?raw", false],
  ["~/main.js?url", false],
  ["~/types.d.ts", false],
  ["~/logo.png", false],
  ["virtual-module:~/App.vue?id=0", false],
])("by default, whether %j is covered is %s", ([id, expected]) => {
  expect(covers(id)).toBe(expected);
});

test("a pattern for a component is also for its blocks", () => {
  const block = "~/App.vue?vue&type=script&lang.ts";
  expect([covers(block, { include: "**/*.vue" }), covers(block, { exclude: "**/*.vue" })]).toEqual([
    true,
    false,
  ]);
});

test("include does not take a compiler's helpers out, and exclude does", () => {
  const helper = "~/node_modules/tslib/tslib.es6.mjs";
  expect([covers(helper, { include: "src/**" }), covers(helper, { exclude: /tslib/ })]).toEqual([
    true,
    false,
  ]);
});
