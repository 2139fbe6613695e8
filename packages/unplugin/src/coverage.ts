/** Which modules the step rewrites. */
import { relative } from "node:path";
import { createRollupPlugin } from "unplugin";
import { Manifests } from "./manifests.js";
import { checkOptions, type Options } from "./options.js";

/** Scripts, and components, which have been compiled to scripts by the time that the step runs. */
export const CODE = /(?<!\.d)\.([cm]?[jt]sx?|vue|svelte|astro|marko|mdx)(\?|$)/;

/** What has such a name, and is something else: a file's text or URL, or a component's styles. */
const NOT_CODE = /[?&](raw|url|type=style)(&|$)/;

/** Vite's scanner of dependencies reads a component's scripts, uncompiled, under such ids. */
const SCANNED = "virtual-module:";

/** They keep their frames by hand. */
const OURS = ["@coscope/core", "@coscope/unplugin"];

/** Where `async` and `using` go on after a compiler has lowered them. */
const HELPERS = /^(tslib|regenerator-runtime|@swc\/helpers|@(babel|oxc-project)\/runtime(-.*)?)$/;
const VIRTUAL_HELPERS = /^\0(.*helpers|tslib)/i;

/** Whether an id passes `options`. unplugin has the rules for that, but only as a hook's filter. */
function filterOf(options: Options): (id: string) => boolean {
  const { transform } = createRollupPlugin(() => ({
    name: "filter",
    transform: { filter: { id: options }, handler: (code) => code },
  }))() as unknown as { transform: { handler(this: void, code: string, id: string): unknown } };
  return (id) => transform.handler("", id) !== undefined;
}

export class Coverage {
  readonly #manifests = new Manifests();
  readonly #isIncluded: ((id: string) => boolean) | undefined;
  readonly #isKept: (id: string) => boolean;

  constructor(options: Options = {}) {
    checkOptions(options);
    const { include, exclude } = options;
    this.#isIncluded = include ? filterOf({ include }) : undefined;
    this.#isKept = filterOf({ exclude });
  }

  covers(id: string): boolean {
    if (!CODE.test(id) || NOT_CODE.test(id) || id.startsWith(SCANNED)) return false;
    if (id.startsWith("\0")) return VIRTUAL_HELPERS.test(id);
    // A pattern for a component is also for its blocks, whose ids have a query.
    const [path] = id.split("?");
    if (!this.#isKept(id) || !this.#isKept(path)) return false;
    const manifest = this.#manifests.above(path);
    const { name = "", folder = "", dependencies, peerDependencies } = manifest ?? {};
    if (OURS.includes(name) && /^(dist|src)\b/.test(relative(folder, path))) return false;
    // Whatever `include` says: the files that it names would lose their job in a helper.
    if (HELPERS.test(name)) return true;
    if (this.#isIncluded) return this.#isIncluded(id) || this.#isIncluded(path);
    if (!/[/\\]node_modules[/\\]/.test(path)) return true;
    const needs = Object.keys({ ...dependencies, ...peerDependencies });
    return needs.some((each) => each.startsWith("@coscope/"));
  }
}
