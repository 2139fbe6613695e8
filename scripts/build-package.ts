// Builds the package in the working directory: a module for each source file, as ESM and as CommonJS,
// each with its types and with maps that lead to the source. Files are not joined, so that a bundler
// can leave out the ones that a program does not import. It is run by `node --import tsx`, because the
// `tsx` command opens a socket, whose path is too long in an install from git. Its arguments are
// pages of the manual that the package ships.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import ts from "typescript";
import { ROOT } from "./workspace.js";

const { config } = ts.readConfigFile(join(ROOT, "tsconfig.base.json"), (path) =>
  ts.sys.readFile(path),
) as {
  config: object;
};
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
const files = ts.sys.readDirectory(resolve("src"), [".ts"]);

const { ESNext, CommonJS } = ts.ModuleKind;

function write(folder: string, name: string, text: string): void {
  const path = join("dist", folder, relative("dist/esm", name));
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

function emit(module: ts.ModuleKind, onFile: (name: string, text: string) => void): void {
  const program = ts.createProgram(files, {
    ...options,
    module,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    verbatimModuleSyntax: false,
    rootDir: resolve("src"),
    outDir: resolve("dist/esm"),
    noEmit: false,
    noCheck: true, // That is `pnpm typecheck`.
    sourceMap: true,
    // The declarations are the same text for both formats, and they alone need the other files.
    ...(module === ESNext
      ? { declaration: true, declarationMap: true }
      : { noResolve: true, noLib: true, lib: undefined, types: [], isolatedModules: true }),
  });
  // One by one, because the program also has the source of the packages that this one imports.
  for (const file of files) {
    const [problem] = program.emit(program.getSourceFile(file), onFile).diagnostics;
    if (problem)
      throw new Error(`${file}: ${ts.flattenDiagnosticMessageText(problem.messageText, "\n")}`);
  }
}

rmSync("dist", { recursive: true, force: true });
const hasCommonJs = readFileSync("package.json", "utf8").includes("dist/cjs");
emit(ESNext, (name, text) => {
  write("esm", name, text);
  if (hasCommonJs && name.includes(".d.ts")) write("cjs", name, text);
});
if (hasCommonJs) {
  emit(CommonJS, (name, text) => write("cjs", name, text));
  writeFileSync("dist/cjs/package.json", '{ "type": "commonjs" }\n');
}
for (const page of process.argv.slice(2)) cpSync(join(ROOT, page), join("dist", page));
