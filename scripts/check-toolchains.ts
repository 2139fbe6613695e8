// The built plugin in real projects, in development and in a production build, in Chromium.
// pnpm check:toolchains [NAME...]
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import express from "express";
import { findChromium, inChromium, resultIn } from "./chromium.js";
import { resultOf, runChecks, together, type Result } from "./results.js";
import { listening, run, serving, visit } from "./toolchains/drive.js";
import { installProjects, PROJECTS } from "./toolchains/install.js";
import { ROOT } from "./workspace.js";

/** What `probe.js` gives when a `delay` after an `await` is cancelled with its job, and with no other. */
const job = "cancelled, done, done";
const LOWERED = [job, job, job];
const VUE = { job, typed: job, text: "3", color: "rgb(255, 0, 0)" };

/** Whether a production build has dropped what `lazy.js` does not use. */
function isShaken(folder: string): Result {
  const files = readdirSync(join(PROJECTS, folder), { recursive: true, encoding: "utf8" });
  const hasUnused = (file: string): boolean =>
    file.endsWith(".js") &&
    readFileSync(join(PROJECTS, folder, file), "utf8").includes("nobody uses");
  return resultOf(files.filter(hasUnused), []);
}

async function vite(project: string, expected: unknown, env = {}): Promise<Result> {
  const visitUnder = (command: string): Promise<Result> =>
    serving(project, `${command} --host 127.0.0.1 --port $PORT`, env, (url) =>
      visit(url, expected),
    );
  const development = await visitUnder("vite --force");
  await run(project, "vite build", env);
  return together([development, await visitUnder("vite preview"), isShaken(`${project}/dist`)]);
}

async function webpack(setUp: string, expected: unknown): Promise<Result> {
  const app = express()
    .get("/", (_, response) => response.send(WEBPACK_PAGE))
    .use(express.static(join(PROJECTS, "webpack/dist")));
  const results = [];
  for (const mode of ["development", "production"]) {
    results.push(resultOf(await webpackErrors(setUp, mode), []));
    results.push(await listening(app, (url) => visit(url, expected)));
  }
  return together([...results, isShaken("webpack/dist")]);
}

const WEBPACK_PAGE =
  '<link rel="stylesheet" href="main.css"><div id="app"></div><script src="main.js"></script>';

async function webpackErrors(setUp: string, mode: string): Promise<string[]> {
  return JSON.parse(
    await run("webpack", `node --no-warnings build.js ${setUp} ${mode}`),
  ) as string[];
}

/** `next dev` asks a registry for its newest version, and has no switch for that: it gets an empty one. */
function next(isCompiled: boolean, flags = ""): Promise<Result> {
  const visitBoth = async (url: string): Promise<Result> =>
    together([
      await visit(url, { job, isCompiled }),
      await visit(`${url}/more`, {
        library: "page",
        pragma: true,
        imports: job,
        isAsset: true,
        edge: [job, 42],
      }),
    ]);
  return listening(express(), async (registry) => {
    const env = { npm_config_registry: registry, COMPILER: isCompiled ? "1" : "" };
    const development = await serving("next", `next dev -H 127.0.0.1 ${flags}`, env, visitBoth);
    await run("next", `next build ${flags}`, env);
    return together([
      development,
      await serving("next", "next start -H 127.0.0.1", env, visitBoth),
      // With webpack, Next keeps them without the plugin too.
      ...(flags ? [] : [isShaken("next/.next/static")]),
    ]);
  });
}

/** The page of the hooks' own checks, on an older React. */
async function hooks(project: string): Promise<Result> {
  const folder = join(PROJECTS, project);
  cpSync(join(ROOT, "packages/react/test/page/main.tsx"), join(folder, "main.tsx"));
  // So that it finds the same React as the page does.
  const hooks = "node_modules/@coscope/react";
  cpSync(join(PROJECTS, hooks), join(folder, hooks), { recursive: true });
  cpSync(join(PROJECTS, "hooks"), folder, { recursive: true });
  return serving(project, "vite --host 127.0.0.1 --port $PORT", {}, (url) =>
    inChromium((page) => page.goto(url).then(() => resultIn(page) as Promise<Result>)),
  );
}

async function vitest(flags: string): Promise<Result> {
  const output = await run("vitest", `vitest run ${flags}`, { CHROMIUM: findChromium() });
  return resultOf(/Tests +(.*)/.exec(output)?.[1], "2 passed (2)");
}

installProjects();
await runChecks({
  react: () => vite("react", { job, isCompiled: true }),
  vue: () => vite("vue", VUE),
  svelte: () => vite("svelte", { job, module: job, text: "3", color: VUE.color }),
  libraries: () =>
    vite("libraries", {
      job,
      dexie: ["declined", 0],
      bluebird: true,
      window: true,
      imports: job,
      pragma: true,
      isRaw: true,
      worker: "classic",
      script: "script",
    }),
  "vite-lowering-using": () => vite("lowered", LOWERED, { TARGET: "es2022" }),
  "vite-lowering-async": () => vite("lowered", LOWERED, { TARGET: "es2016" }),
  "ts-loader": () => webpack("ts-loader", LOWERED),
  "ts-loader-inline": () => webpack("ts-loader-inline", LOWERED),
  "ts-loader-tslib": () => webpack("ts-loader-tslib", LOWERED),
  async "ts-loader-types"() {
    const errors = await webpackErrors("ts-loader-wrong", "production");
    return resultOf(
      errors.map(
        (message) => /wrong\.ts\((\d+,\d+)\)[^]*(TS\d+)/.exec(message)?.slice(1) ?? message,
      ),
      [["3,3", "TS2322"]],
    );
  },
  swc: () => webpack("swc", LOWERED),
  babel: () => webpack("babel", LOWERED),
  "vue-loader": () => webpack("vue-loader", VUE),
  "webpack-scripts": () =>
    webpack("scripts", { isAsset: true, sloppy: true, unparsed: true, imports: job }),
  next: () => next(false),
  "next-compiler": () => next(true),
  "next-webpack": () => next(false, "--webpack"),
  vitest: () => vitest("--environment happy-dom"),
  "vitest-browser": () => vitest("--browser"),
  "react-18.3": () => hooks("react-18.3"),
  "react-19.1": () => hooks("react-19.1"),
});
