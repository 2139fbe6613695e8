import type { DecodedSourceMap, SourceMap } from "magic-string";
import type { Program } from "oxc-parser";
import { parse } from "./parse.js";
import { Rewriter } from "./rewriter.js";

/**
 * How a file with no `import` or `export` gets the runtime. An `import` would make a module of it, and
 * so strict, or unfit for a classic worker. With "none" it is left as it is.
 */
export type ScriptLink = "import" | "require" | "none";

export interface Rewritten {
  readonly code: string;
  readonly map: SourceMap;
  /** The map with its positions as numbers. */
  readonly decodeMap: () => DecodedSourceMap;
}

/** The output has it, so that it is not rewritten again. */
const MARK = "/* rewritten by @coscope/unplugin */";

/** Only a file with one of these can have anything to rewrite. */
const CANDIDATE =
  /\basync\b|[.["'`]\s*(?:then|catch|finally)\b|\b(?:setTimeout|setInterval|queueMicrotask)\b/;

/** A hashbang and comments, up to an annotation such as `@__PURE__`, which belongs to what follows it. */
const PREAMBLE = /^(?:#!.*)?(?:\s+|\/\/.*|\/\*(?!\s*[@#]__)[^]*?\*\/)*/;

/** After directives, such as "use client", and pragmas, such as `@jsxImportSource`: both have to come first. */
function startOfCode({ body }: Program, code: string): { at: number; separator: string } {
  const directive = body.findLast((each) => "directive" in each && each.directive != null);
  if (directive) return { at: directive.end, separator: ";" };
  return { at: PREAMBLE.exec(code)?.[0].length ?? 0, separator: "" };
}

/**
 * Rewrites a file so that the current frame survives its pauses, with helpers from `runtime`. Gives
 * `undefined` if there is nothing to do. Every line stays where it was.
 */
export function transform(
  code: string,
  id: string,
  runtime: string,
  scriptLink: ScriptLink = /\.c?js$/.test(id) ? "require" : "import",
): Rewritten | undefined {
  if (!CANDIDATE.test(code) || code.includes(MARK)) return undefined;
  const { path, program, isModule } = parse(code, id);
  const link = isModule ? "import" : scriptLink;
  if (link === "none") return undefined;
  const rewriter = new Rewriter(code);
  const { at, separator } = startOfCode(program, code);
  const header = rewriter.edits.insert(at);
  rewriter.visit(program);
  if (rewriter.helpers.size === 0) return undefined;

  const names = Array.from(
    rewriter.helpers,
    (each) => `${each}${link === "require" ? ":" : " as "}${rewriter.localNameOf(each)}`,
  ).join();
  const from = JSON.stringify(runtime);
  header.text = `${separator}${MARK}${link === "require" ? `const{${names}}=require(${from})` : `import{${names}}from${from}`};`;
  const output = rewriter.edits.applyTo(code);
  const mapping = { source: path, hires: "boundary", includeContent: true } as const;
  return {
    code: output.toString(),
    map: output.generateMap(mapping),
    decodeMap: () => output.generateDecodedMap(mapping),
  };
}
