// What differs by bundler and needs no browser. `pnpm check:toolchains` has whole projects.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import forEsbuild from "@coscope/unplugin/esbuild";
import loader from "@coscope/unplugin/loader";
import forRollup from "@coscope/unplugin/rollup";
import forVite from "@coscope/unplugin/vite";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { build, transformSync } from "esbuild";
import { rollup } from "rollup";
import { optimizeDeps, resolveConfig } from "vite";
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

test("esbuild's map leads through a compiled file's own to its source", async () => {
  const source = "\n\nexport default async (): Promise<1> => await 1";
  const { code, map } = transformSync(source, {
    loader: "ts",
    sourcemap: true,
    sourcefile: "pre.ts",
  });
  write("pre.js.map", map);
  for (const url of ["pre.js.map", `data:application/json;base64,${btoa(map)}`]) {
    const output = await byEsbuild(`${code}//# sourceMappingURL=${url}\n`, { sourcemap: "inline" });
    const { sources } = JSON.parse(atob(output.split("base64,").at(-1)));
    expect(sources.map((each) => basename(each))).toContain("pre.ts");
  }
});

test("without bundling, esbuild's output imports the runtime by name", async () => {
  expect(await byEsbuild(SOURCE, { bundle: false })).toContain('from "@coscope/unplugin/runtime"');
});

async function byRollup(plugin, options) {
  // These tests run on the source, where the runtime is TypeScript.
  const types = {
    name: "types",
    transform: (code, id) =>
      id.includes("runtime") ? transformSync(code, { loader: "ts" }).code : null,
  };
  const bundle = await rollup({
    input: write("a.js", SOURCE),
    plugins: [forRollup(), types, plugin],
    ...options,
  });
  return (await bundle.generate({})).output[0];
}

test("in Rollup no other plugin sees rewritten code, though it is listed later", async () => {
  const seen = [];
  const later = {
    name: "later",
    transform: (code, id) => void (id.endsWith("a.js") && seen.push(code)),
  };
  expect((await byRollup(later)).code).toContain("$coscope");
  expect(seen).toEqual([SOURCE]);
});

test("a library that Rollup builds has the runtime in it, whatever is external", async () => {
  const { code, imports } = await byRollup(null, { external: (id) => !id.endsWith("a.js") });
  expect([code.includes("coscope.v1.slot"), imports]).toEqual([true, []]);
});

test("Vite bundles dependencies again when the options change", async () => {
  const hashWith = async (options) => {
    const config = { root, configFile: false, logLevel: "silent", plugins: [forVite(options)] };
    return (await optimizeDeps(await resolveConfig(config, "serve"))).configHash;
  };
  expect(await hashWith({ include: /mobx/ })).not.toBe(await hashWith({ include: /idb/ }));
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
