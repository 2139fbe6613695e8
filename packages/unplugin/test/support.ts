import * as runtime from "@coscope/unplugin/runtime";
import { transformSync } from "esbuild";
import { transform } from "../src/transform/transform.js";

const AsyncFunction = (async () => {}).constructor;

export const slot = globalThis[Symbol.for("coscope.v1.slot")];

/** Calls `fn` in a frame named `job`, as the core does in a browser. */
export function withinSlot(job, fn) {
  const outer = slot.value;
  slot.value = { job };
  try {
    return fn();
  } finally {
    slot.value = outer;
  }
}

export const rewrite = (code, id = "app.tsx") => transform(code, id, "runtime")?.code ?? code;

/** Makes a module's text into an async function of `names`. Only what this Node cannot run is lowered. */
export function compile(code, names) {
  const target = `node${process.versions.node}`;
  const { code: plain } = transformSync(code, { loader: "tsx", jsxFactory: "h", target });
  const linked = plain.replace(
    /import \{([^}]*)\} from "runtime";/,
    (_, list) => `const {${list.replaceAll(" as ", ":")}} = runtime;`,
  );
  return new AsyncFunction("runtime", ...names, `"use strict";${linked}`).bind(undefined, runtime);
}
