// What differs by bundler and needs no browser. `pnpm check:toolchains` has whole projects.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import forEsbuild from "@coscope/unplugin/esbuild";
import loader from "@coscope/unplugin/loader";
import forRollup from "@coscope/unplugin/rollup";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { build, transformSync } from "esbuild";
import { rollup } from "rollup";
import { afterAll, expect, test } from "vitest";

const root = mkdtempSync(join(tmpdir(), "hosts-"));
afterAll(() => rmSync(root, { recursive: true }));

function write(name, text) {
  writeFileSync(join(root, name), text);
  return join(root, name);
}

const SOURCE = "export default async () => await 1";

async function byEsbuild(main, { plugins = [], ...options } = {}) {
  const { outputFiles } = await build({
    entryPoints: [write("main.js", main)],
    bundle: true,
    write: false,
    plugins: [forEsbuild(), ...plugins],
    ...options,
  });
  return outputFiles[0].text;
}

test("esbuild reads a file with the loader that it was given", async () => {
  const output = await byEsbuild("f(async () => await <b />); export {}", {
    loader: { ".js": "jsx" },
  });
  expect(output).toMatch(/await pause\(\$coscope, .*createElement/);
});

test("esbuild's text, and another plugin's namespace, are left alone", async () => {
  const path = write("text.mjs", SOURCE);
  const inline = {
    name: "inline",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^inline:/ }, () => ({ path, namespace: "inline" }));
      onLoad({ filter: /./, namespace: "inline" }, () => ({
        contents: readFileSync(path),
        loader: "text",
      }));
    },
  };
  const outputs = [
    await byEsbuild('import text from "./text.mjs"; f(text)', { loader: { ".mjs": "text" } }),
    await byEsbuild('import text from "inline:"; f(text)', { plugins: [inline] }),
  ];
  for (const output of outputs) expect(output).toContain(JSON.stringify(SOURCE));
});

test("in Rollup no other plugin sees rewritten code, though it is listed later", async () => {
  const seen = [];
  const later = {
    name: "later",
    transform: (code, id) => void (id.endsWith("a.js") && seen.push(code)),
  };
  const bundle = await rollup({
    input: write("a.js", SOURCE),
    external: /runtime/,
    plugins: [forRollup(), later],
  });
  expect((await bundle.generate({})).output[0].code).toContain("$coscope");
  expect(seen).toEqual([SOURCE]);
});

function load(code, map, options = {}) {
  let result;
  const callback = (_, code, map) => (result = { code, map });
  loader.call({ resourcePath: join(root, "a.ts"), getOptions: () => options, callback }, code, map);
  return result;
}

test("the loader's map leads through an earlier loader's to the source", () => {
  const source = "type A = 1;\n\n\nexport const f = async (a: A): Promise<A> => await target(a);";
  const earlier = transformSync(source, { loader: "ts", sourcemap: true, sourcefile: "a.ts" });
  const { code, map } = load(earlier.code, earlier.map);
  const position = { line: 1, column: code.indexOf("target") };
  expect(originalPositionFor(new TraceMap(map), position)).toMatchObject({
    source: "a.ts",
    line: 4,
    column: source.split("\n")[3].indexOf("target"),
  });
});

test("the loader takes the plugin's options, and refuses others by name", () => {
  expect(load(SOURCE, undefined, { exclude: "**/a.ts" }).code).toBe(SOURCE);
  expect(load(SOURCE).code).toMatch(/from"\.\/.*runtime/);
  expect(() => load(SOURCE, undefined, { includes: [] })).toThrow('no option "includes"');
});
