// The built plugin and hooks, with real bundlers and a real Chromium. pnpm check:browsers [NAME...]
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { rspack } from "@rspack/core";
import * as esbuild from "esbuild";
import type { Page } from "playwright-core";
import { rollup } from "rollup";
import * as vite from "vite";
import webpack from "webpack";
import { inChromium, resultIn } from "./chromium.js";
import { resultOf, runChecks, type Result } from "./results.js";
import { conformanceCases, ROOT } from "./workspace.js";

/** The built plugin, where its name would lead `tsx` to the source. */
async function plugin(bundler: string, options?: object): Promise<never> {
  const url = pathToFileURL(join(ROOT, `packages/unplugin/dist/esm/${bundler}/index.js`));
  return ((await import(url.href)) as { default(options?: object): never }).default(options);
}

// An application, with the core and two dependencies installed as real folders.
const APP = join(ROOT, ".build/app");
const [ENTRY, FIXTURES] = [join(APP, "main.js"), join(ROOT, "packages/unplugin/test/fixtures")];
rmSync(APP, { recursive: true, force: true });
cpSync(join(FIXTURES, "app"), APP, { recursive: true });
writeFileSync(join(APP, "tsconfig.json"), "{}");
writeFileSync(join(APP, "index.html"), '<script type="module" src="./main.js"></script>');
for (const [name, dependencies] of Object.entries({
  library: { "@coscope/core": "*" },
  stranger: {},
})) {
  const folder = join(APP, "node_modules", name);
  cpSync(join(FIXTURES, name), folder, { recursive: true });
  writeFileSync(
    join(folder, "package.json"),
    JSON.stringify({ name, type: "module", main: "index.js", dependencies }),
  );
}
mkdirSync(join(APP, "node_modules/@coscope/core"), { recursive: true });
for (const part of ["dist", "package.json"])
  cpSync(join(ROOT, "packages/core", part), join(APP, "node_modules/@coscope/core", part), {
    recursive: true,
  });
const EXPECTED = ["app", null, "lost"];

function runBundle(code: string, expected = EXPECTED): Promise<Result> {
  return inChromium(async (page) => {
    await page.addScriptTag({ content: code, type: "module" });
    return resultOf(await resultIn(page), expected);
  });
}

async function withDevServer(
  config: vite.InlineConfig,
  check: (page: Page, url: string) => Promise<Result>,
): Promise<Result> {
  const server = await vite.createServer({
    ...config,
    logLevel: "error",
    server: { host: "127.0.0.1", port: 0 },
  });
  try {
    const url = (await server.listen()).resolvedUrls?.local[0] ?? "";
    return await inChromium((page) => page.goto(url).then(() => check(page, url)));
  } finally {
    await server.close();
  }
}

async function viteBuild(entry: string, config: vite.InlineConfig = {}): Promise<string> {
  const built = await vite.build({
    configFile: false,
    logLevel: "error",
    plugins: [await plugin("vite")],
    ...config,
    build: {
      write: false,
      lib: { entry, formats: ["iife"], name: "bundle" },
      rolldownOptions: { external: ["node:process"] },
      ...config.build,
    },
  });
  return ([built].flat()[0] as vite.Rolldown.RolldownOutput).output[0].code;
}

async function esbuildBuild(platform: esbuild.Platform, options?: object): Promise<string> {
  const plugins = [await plugin("esbuild", options)];
  const built = await esbuild.build({
    entryPoints: [ENTRY],
    bundle: true,
    format: "esm",
    platform,
    plugins,
    write: false,
  });
  return built.outputFiles[0].text;
}

async function webpackBuild(name: "webpack" | "rspack", target: "web" | "node"): Promise<string> {
  const output = { path: join(APP, "out"), filename: `${name}.js` };
  const config = {
    mode: "none" as const,
    entry: ENTRY,
    target,
    output,
    plugins: [await plugin(name)],
  };
  const compiler = (name === "webpack" ? webpack(config) : rspack(config)) as webpack.Compiler;
  await new Promise((resolve, reject) =>
    compiler.run((error, stats) =>
      error || stats?.hasErrors() ? reject(error ?? new Error(String(stats))) : resolve(stats),
    ),
  );
  return readFileSync(join(output.path, output.filename), "utf8");
}

async function rollupBuild(): Promise<string> {
  const resolveId = (id: string): string | undefined =>
    /^[@a-z]/.test(id)
      ? join(APP, "node_modules", id, id.startsWith("@") ? "dist/esm" : "", "index.js")
      : undefined;
  const bundle = await rollup({
    input: ENTRY,
    plugins: [await plugin("rollup"), { name: "packages", resolveId }],
  });
  return (await bundle.generate({ format: "es" })).output[0].code;
}

async function driveSearch(page: Page, url: string): Promise<Result> {
  const polls = async (): Promise<number> =>
    ((await (await fetch(`${url}api/counts`)).json()) as { polls: number }).polls;
  const requested = page.waitForRequest(/search\?q=p$/);
  await page.getByPlaceholder("Search").fill("p");
  await requested;
  await page.waitForTimeout(100);
  await page.getByPlaceholder("Search").fill("pea");
  await page.getByText("answered 1 searches, and 1 were aborted").waitFor();
  const [words, before] = [
    await page.locator("li").allTextContents(),
    await page.locator("pre").textContent(),
  ];
  await page.getByLabel("Poll the server").uncheck();
  await page.locator("pre", { hasNotText: "poll" }).waitFor();
  const first = await polls();
  await page.waitForTimeout(600);
  return resultOf(
    [words, before?.includes("poll [active]"), (await polls()) - first],
    [["peach", "pear"], true, 1],
  );
}

await runChecks({
  async conformance() {
    const code = await viteBuild(join(ROOT, "packages/cache/test/portable.ts"));
    return inChromium(async (page) => {
      await page.addScriptTag({ content: code });
      return page.evaluate<Result>(
        `bundle.runPortableChecks(${JSON.stringify(conformanceCases())}, true)`,
      );
    });
  },
  "vite-dev": async () =>
    withDevServer(
      {
        root: APP,
        configFile: false,
        cacheDir: join(APP, "node_modules/.vite"),
        plugins: [await plugin("vite")],
      },
      async (page) => resultOf(await resultIn(page), EXPECTED),
    ),
  esbuild: async () => runBundle(await esbuildBuild("browser")),
  options: async () =>
    runBundle(await esbuildBuild("browser", { include: "**/*.js", exclude: /library/ }), [
      "lost",
      null,
      "app",
    ]),
  rollup: async () => runBundle(await rollupBuild()),
  webpack: async () => runBundle(await webpackBuild("webpack", "web")),
  rspack: async () => runBundle(await webpackBuild("rspack", "web")),
  async servers() {
    const builds = [
      await esbuildBuild("node"),
      await webpackBuild("webpack", "node"),
      await webpackBuild("rspack", "node"),
      await viteBuild(ENTRY, { build: { ssr: ENTRY, lib: false } }),
    ];
    return resultOf(
      builds.map((code) => code.includes("$coscope")),
      [false, false, false, false],
    );
  },
  async react() {
    const entry = join(ROOT, "packages/react/test/page/main.tsx");
    // Only React's development build rehearses effects under StrictMode.
    const code = await viteBuild(entry, {
      define: { "process.env.NODE_ENV": '"development"' },
      oxc: { jsx: { development: false } },
    });
    return inChromium(async (page) => {
      const logged: string[] = [];
      page.on("console", (message) => message.type() === "error" && logged.push(message.text()));
      await page.addScriptTag({ content: code });
      const { passed, failures } = (await resultIn(page)) as Result;
      return { passed, failures: [...failures, ...logged] };
    });
  },
  example: () => withDevServer({ root: join(ROOT, "examples/search") }, driveSearch),
});
