import { execFileSync, spawnSync, type ExecFileSyncOptions } from "node:child_process";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./workspace.js";

const RELEASES = {
  node20: ["node", "20.20.2"],
  node22: ["node", "22.3.0"], // The oldest that `engines` names after 20.
  node24: ["node", "24.16.0"],
  bun: ["bun", "1.4.5"],
  deno: ["deno", "2.9.6"],
} as const;

export type Runtime = keyof typeof RELEASES;

interface Source {
  readonly name: string;
  /** Where it puts executables, inside the folder. */
  readonly bin: string;
  install(folder: string, program: string, version: string): void;
}

const QUIETLY: ExecFileSyncOptions = { stdio: ["ignore", "ignore", "inherit"] };

const NPM: Source = {
  name: "npm",
  bin: "node_modules/.bin",
  install(folder, program, version): void {
    mkdirSync(folder, { recursive: true });
    // Each of these packages puts its executable in place with an install script.
    const manifest = { allowScripts: { [program]: true } };
    writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
    const args = ["install", "--loglevel=error", `${program}@${version}`];
    execFileSync("npm", args, { ...QUIETLY, cwd: folder });
  },
};

const NODE_OF_CONDA_FORGE: Source = {
  name: "conda-forge",
  bin: "bin",
  install(folder, _program, version): void {
    const channel = ["--override-channels", "--channel", "conda-forge"];
    const args = ["create", "--yes", "--prefix", folder, ...channel, `nodejs=${version}`];
    execFileSync("micromamba", args, QUIETLY);
  },
};

/** Bun and Deno are on npm from their makers. Node's package there is not, so it is the second choice. */
function sourceOf(program: string): Source {
  if (program !== "node") return NPM;
  const hasMicromamba = spawnSync("micromamba", ["--version"]).status === 0;
  return hasMicromamba ? NODE_OF_CONDA_FORGE : NPM;
}

/**
 * The path of a runtime's executable, which is installed on first use. They are not dependencies
 * of the workspace: they are large, and `node` would shadow the developer's own.
 */
export function runtimePath(runtime: Runtime): string {
  const [program, version] = RELEASES[runtime];
  const source = sourceOf(program);
  const folder = join(ROOT, "node_modules/.cache/runtimes", source.name, `${program}-${version}`);
  const path = join(folder, source.bin, program);
  if (!existsSync(path)) {
    console.error(`Installing ${program} ${version} from ${source.name} ...`);
    // micromamba refuses a folder that an interrupted install has left.
    rmSync(folder, { recursive: true, force: true });
    source.install(folder, program, version);
  }
  return path;
}
