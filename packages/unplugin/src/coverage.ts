/** Which files the plugin rewrites by default. */
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";

interface Manifest {
  readonly folder: string;
  readonly name?: string;
  readonly dependencies?: object;
  readonly peerDependencies?: object;
}

/** They keep their frames by hand. */
const OURS = ["@coscope/core", "@coscope/unplugin"];

export class Coverage {
  readonly #manifests = new Map<string, Manifest | undefined>();

  isOurs(path: string): boolean {
    const { name = "", folder = "" } = this.#manifestOf(dirname(path)) ?? {};
    return OURS.includes(name) && /^(dist|src)\b/.test(relative(folder, path));
  }

  /** The application, and each dependency that depends on Coscope. */
  isDefault(path: string): boolean {
    if (!/[/\\]node_modules[/\\]/.test(path)) return true;
    const { dependencies, peerDependencies } = this.#manifestOf(dirname(path)) ?? {};
    return Object.keys({ ...dependencies, ...peerDependencies }).some((name) =>
      name.startsWith("@coscope/"),
    );
  }

  /** That of the package which `folder` is in. One without a name only sets a module format. */
  #manifestOf(folder: string): Manifest | undefined {
    if (!this.#manifests.has(folder)) {
      const [path, parent] = [join(folder, "package.json"), dirname(folder)];
      const own = existsSync(path)
        ? { ...(JSON.parse(readFileSync(path, "utf8").trim()) as Manifest), folder }
        : undefined;
      const isTop = parent === folder || folder.endsWith("node_modules");
      this.#manifests.set(folder, own?.name || isTop ? own : this.#manifestOf(parent));
    }
    return this.#manifests.get(folder);
  }
}
