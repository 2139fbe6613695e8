import type { SourceMap } from "magic-string";
import { parseSync, type OxcError, type Program } from "oxc-parser";
import { localNameOf, Rewriter } from "./rewriter.js";

/** The output has it, so that it is not rewritten again. */
const MARK = "/* rewritten by @coscope/unplugin */";

/** Only a file with one of these can have anything to rewrite. */
const CANDIDATE =
  /\basync\b|[.["'`]\s*(?:then|catch|finally)\b|\b(?:setTimeout|setInterval|queueMicrotask)\b/;

function syntaxError(code: string, path: string, { message, labels }: OxcError): SyntaxError {
  const lines = code.slice(0, labels[0]?.start ?? 0).split("\n");
  const loc = { file: path, line: lines.length, column: lines[lines.length - 1].length };
  return Object.assign(new SyntaxError(`${path}:${loc.line}:${loc.column + 1}: ${message}`), {
    loc,
  });
}

/** After the hashbang and the directives, such as "use client", which have to come first. */
function startOfCode({ hashbang, body }: Program, code: string): number {
  const directive = body.findLast((each) => "directive" in each && each.directive != null);
  return directive?.end ?? (hashbang ? code.indexOf("\n", hashbang.end) + 1 : 0);
}

/**
 * Rewrites a module so that the current frame survives its pauses, with helpers from `runtime`. Gives
 * `undefined` if there is nothing to do. Every line stays where it was.
 */
export function transform(
  code: string,
  id: string,
  runtime: string,
): { code: string; map: SourceMap } | undefined {
  if (!CANDIDATE.test(code) || code.includes(MARK)) return undefined;
  // A block of a component has its language last, after the query.
  const [path] = id.split("?");
  const extension = (/\.([cm]?[jt]sx?)$/.exec(id) ?? /\.([cm]?[jt]sx?)$/.exec(path))?.[1] ?? "js";
  const lang = !extension.includes("t") ? "jsx" : extension.endsWith("x") ? "tsx" : "ts";
  let parsed = parseSync(path, code, { lang, sourceType: "unambiguous" });
  if (parsed.errors.length > 0) {
    // CommonJS may return at its top level.
    const [error] = parsed.errors;
    parsed = parseSync(path, code, { lang, sourceType: "commonjs" });
    if (parsed.errors.length > 0) throw syntaxError(code, path, error);
  }
  const rewriter = new Rewriter(code);
  const header = rewriter.edits.insert(startOfCode(parsed.program, code));
  rewriter.visit(parsed.program);
  if (rewriter.helpers.size === 0) return undefined;

  const isCommonJs =
    !parsed.module.hasModuleSyntax &&
    (extension[0] === "c" || /\brequire\(|\bexports\b/.test(code));
  const names = Array.from(
    rewriter.helpers,
    (each) => `${each}${isCommonJs ? ":" : " as "}${localNameOf(each)}`,
  ).join();
  const from = JSON.stringify(runtime);
  header.text = `;${MARK}${isCommonJs ? `const{${names}}=require(${from})` : `import{${names}}from${from}`};`;
  const output = rewriter.edits.applyTo(code);
  return {
    code: output.toString(),
    map: output.generateMap({ source: path, hires: "boundary", includeContent: true }),
  };
}
