import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import coscope from "@coscope/unplugin/rollup";
import { eachMapping, TraceMap } from "@jridgewell/trace-mapping";
import { parseSync } from "oxc-parser";
import { expect, test } from "vitest";
import { transform } from "../src/transform/transform.js";
import { compile, rewrite, slot, withinSlot } from "./support.js";

/** Runs the body of an async function, rewritten, in the job "job". `here()` gives the current one. */
const run = (body) =>
  compile(rewrite(`done(within("job", async function () {${body}}))`), ["done", "within", "here"]);
const resultOf = (body) =>
  new Promise((done) => run(body)(done, withinSlot, () => slot.value?.job));

test.for([
  [
    "a line break that ends a statement",
    "const g = (async function* () { yield\n[1].map(here) })(); await g.next(); await g.next(); return here()",
  ],
  [
    "keywords with no space after them",
    "await(0);for await(const x of[1])await[x];return[here()][0]",
  ],
  ["a sequence", "await 0; return 1, here()"],
  ["a directive", '"use strict"\nawait 0\nreturn here()'],
  ["a function that is also a var", "var f; await 0; return f(); function f() { return here() }"],
  [
    "a function that is declared twice",
    "await 0; return f(); function f() {} function f() { return here() }",
  ],
  ["a loop without braces", "if (1) for await (const x of [1]) await x; else ; return here()"],
  [
    "a using in a loop's head",
    "let seen; a: for (await using r = { [Symbol.asyncDispose]() { seen = here() } }; ; ) break a; return seen && here()",
  ],
  ["a null resource", "{ await using r = null } return here()"],
  ["a computed key", "return new (class { [await 'm']() { return here() } })().m()"],
  ["a method that is named by a string", "return Promise.resolve()['then'](here)"],
  [
    "a timer of the global object",
    "return new Promise((go) => globalThis.setTimeout(() => go(here())))",
  ],
])("%s keeps its meaning and its job", async ([, body]) => {
  expect([await resultOf(body), slot.value]).toEqual(["job", undefined]);
});

test("a look-alike of catch keeps the frame of whoever calls its callback", async () => {
  expect(
    await resultOf('const call = { catch: (fn) => fn }.catch(here); return within("other", call)'),
  ).toBe("other");
});

test("a syntax error is reported with its file and line", () => {
  expect(() => rewrite("async function f() {\n  await (;\n}", "/src/app.ts?v=1")).toThrow(
    /^\/src\/app\.ts:2:\d+: /,
  );
});

test("a file with nothing to rewrite is not parsed, and one that is rewritten is not rewritten again", () => {
  expect(transform("this is not a program", "app.js", "runtime")).toBe(undefined);
  expect(transform(rewrite("async () => await 1"), "app.js", "runtime")).toBe(undefined);
});

test("the runtime comes after a hashbang and directives, and by require in CommonJS", () => {
  expect(
    rewrite('#!/bin/node\n"use client"\nexport default async () => await 1', "app.js"),
  ).toMatch(/^#!\/bin\/node\n"use client";.*import\{.*\nexport default/);
  expect(rewrite("exports.f = async () => await 1; return", "app.js")).toMatch(
    /=require\("runtime"\);exports/,
  );
});

test("wrong options are refused by name", () => {
  expect(() => coscope({ includes: [] })).toThrow('no option "includes"');
  expect(() => coscope({ exclude: [1] })).toThrow("exclude must be");
});

const MODULES = fileURLToPath(new URL("../../../node_modules", import.meta.url));

test.for([
  "axios",
  "effect",
  "eslint",
  "fastify",
  "got",
  "hono",
  "playwright-core",
  "undici",
  "vite",
  "webpack",
])("every file of %s still parses, and maps back to its source", { timeout: 300_000 }, (name) => {
  const folder = realpathSync(join(MODULES, name));
  let rewritten = 0;
  for (const file of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    if (!file.isFile() || !/\.[cm]?js$/.test(file.name)) continue;
    const path = join(file.parentPath, file.name);
    const code = readFileSync(path, "utf8");
    const result = transform(code, path, "runtime");
    if (!result) continue;
    rewritten++;
    const sourceType = result.code.includes('=require("runtime")') ? "commonjs" : "module";
    expect(
      parseSync(path, result.code, { sourceType, showSemanticErrors: true }).errors,
      path,
    ).toEqual([]);
    const [before, after] = [code.split("\n"), result.code.split("\n")];
    const wrong = [];
    eachMapping(
      new TraceMap(result.map),
      ({ generatedLine, generatedColumn, originalLine, originalColumn }) => {
        const original = before[originalLine - 1];
        const isSame = after[generatedLine - 1][generatedColumn] === original[originalColumn];
        if (!isSame && !/^(await )?using/.test(original.slice(originalColumn)))
          wrong.push(originalLine);
      },
    );
    expect(wrong, path).toEqual([]);
  }
  expect(rewritten).toBeGreaterThan(0);
});

test("a pragma stays first, and an annotation stays with its call", () => {
  const pragmas = "/** @jsxImportSource preact */\n// @ts-nocheck\n";
  const output = rewrite(`${pragmas}/* @__PURE__ */ make(async () => await <b />); export {}`);
  expect(output).toMatch(/^\/\*\* @jsxImportSource preact \*\/\n\/\/ @ts-nocheck\n.*import\{/);
  expect(output).toContain(";/* @__PURE__ */ make(");
});

test("a script is not made a module", () => {
  const script = "onmessage = async () => { with (self) await 1 }";
  expect(rewrite(script, "worker.js")).not.toContain("import");
  expect(transform(script, "worker.ts", "runtime", "require").code).not.toContain("import");
  expect(transform(script, "worker.js", "runtime", "none")).toBe(undefined);
});
