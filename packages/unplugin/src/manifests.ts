import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

export interface Manifest {
  readonly folder: string;
  readonly name?: string;
  readonly dependencies?: object;
  readonly peerDependencies?: object;
}

/** Finds the package that a file belongs to, and reads each folder once. */
export class Manifests {
  readonly #byFolder = new Map<string, Manifest | undefined>();

  /** A `package.json` without a name only sets a module format, and is passed over. */
  above(file: string): Manifest | undefined {
    const folder = dirname(file);
    if (!this.#byFolder.has(folder)) {
      const path = join(folder, "package.json");
      const own = existsSync(path)
        ? { ...(JSON.parse(readFileSync(path, "utf8").trim()) as Manifest), folder }
        : undefined;
      const isTop = dirname(folder) === folder || folder.endsWith("node_modules");
      this.#byFolder.set(folder, own?.name || isTop ? own : this.above(folder));
    }
    return this.#byFolder.get(folder);
  }
}
