import { parseSync, type OxcError, type Program } from "oxc-parser";

const EXTENSION = /\.([cm]?[jt]sx?)$/;

export interface Parsed {
  /** The id without its query. */
  readonly path: string;
  readonly program: Program;
  readonly isModule: boolean;
}

function syntaxError(code: string, path: string, { message, labels }: OxcError): SyntaxError {
  const lines = code.slice(0, labels[0]?.start ?? 0).split("\n");
  const loc = { file: path, line: lines.length, column: lines[lines.length - 1].length };
  return Object.assign(new SyntaxError(`${path}:${loc.line}:${loc.column + 1}: ${message}`), {
    loc,
  });
}

/** Reads JavaScript, TypeScript and JSX: esbuild and Turbopack give the step a file's source. */
export function parse(code: string, id: string): Parsed {
  const [path] = id.split("?");
  // A block of a component has its language last, after the query.
  const extension = (EXTENSION.exec(id) ?? EXTENSION.exec(path))?.[1] ?? "js";
  const lang = !extension.includes("t") ? "jsx" : extension.endsWith("x") ? "tsx" : "ts";
  let parsed = parseSync(path, code, { lang, sourceType: "unambiguous" });
  if (parsed.errors.length > 0) {
    // CommonJS may return at its top level.
    const [error] = parsed.errors;
    parsed = parseSync(path, code, { lang, sourceType: "commonjs" });
    if (parsed.errors.length > 0) throw syntaxError(code, path, error);
  }
  const isModule = parsed.module.hasModuleSyntax || extension.startsWith("m");
  return { path, program: parsed.program, isModule };
}
