// Type-checks and lints each TypeScript sample of the manual, and runs those that show a result.
// A sample shows what it prints in comments of the form `// => text`, one for each line, in order.
// One that starts with `// Wrong` must be reported by the linter, and no other may be.
// One that starts with `// name.mts` is saved by that name, so that another can import it.
// One that follows `<!-- examples/recipes/name.ts -->` must be that file, which is checked where it is.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import coscope from "@coscope/eslint-plugin";
import { Linter } from "eslint";
import { parser } from "typescript-eslint";
import { ROOT } from "./workspace.js";

const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "packages")).map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(ROOT, "docs"))
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];

const folder = join(ROOT, ".build/samples");
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });

const LONGEST_RECIPE = 20;
const RECIPE = /^<!-- (examples\/\S+) -->\n\n```ts\n([^]*?)^```$/gm;

/** Gives the page with its recipes blanked, so that its lines keep their numbers. */
function checkRecipes(page: string, text: string): string {
  return text.replace(RECIPE, (whole, file: string, code: string) => {
    if (code !== readFileSync(join(ROOT, file), "utf8"))
      throw new Error(`${page} differs from ${file}`);
    if (code.trimEnd().split("\n").length > LONGEST_RECIPE)
      throw new Error(`${file} is longer than ${LONGEST_RECIPE} lines`);
    return whole.replace(/./g, "");
  });
}

const samples = PAGES.flatMap((page) => {
  const text = checkRecipes(page, readFileSync(join(ROOT, page), "utf8"));
  return Array.from(
    text.matchAll(/^```(?:ts|typescript)\n([^]*?)^```$/gm),
    ({ 1: code, index }) => {
      const line = text.slice(0, index).split("\n").length;
      const name = /^\/\/ (\w+\.mts)\n/.exec(code)?.[1];
      const path = join(folder, name ?? `${page.replaceAll("/", "-")}-line-${line}.ts`);
      writeFileSync(path, `${code}export {};\n`);
      return {
        path,
        code,
        expected: Array.from(code.matchAll(/\/\/ => (.*)/g), (match) => `${match[1]}\n`).join(""),
      };
    },
  );
});

const config = {
  extends: "../../tsconfig.base.json",
  compilerOptions: { noEmit: true, allowImportingTsExtensions: true },
  include: ["*.ts", "*.mts", "../../scripts/sample-globals.d.ts"],
};
writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
execFileSync("tsc", ["--project", folder], { stdio: "inherit" });

function isLintedAsMeant({ path, code }: { path: string; code: string }): boolean {
  const reports = new Linter().verify(code, [
    coscope.configs.recommended,
    { languageOptions: { parser } },
  ]);
  if (reports.length > 0 === code.startsWith("// Wrong\n")) return true;
  const lines = reports.map(({ line, message }) => `${line}: ${message}`);
  console.log(`FAILED ${path}\n${lines.join("\n") || "No rule reports it"}`);
  return false;
}

const misreported = samples.filter((sample) => !isLintedAsMeant(sample)).length;
const runnable = samples.filter(({ expected }) => expected !== "");
let failed = 0;
for (const { path, expected } of runnable) {
  const env = { ...process.env, FORCE_COLOR: "0" };
  const actual = execFileSync(process.execPath, ["--import", "tsx", path], {
    cwd: folder,
    env,
    encoding: "utf8",
    timeout: 60_000,
  });
  if (actual === expected) continue;
  failed++;
  console.log(`FAILED ${path}\nexpected:\n${expected}printed:\n${actual}`);
}
console.log(`${samples.length} samples type-checked and linted, and those with a result were run`);
console.log(`docs: ${runnable.length - failed} passed, ${failed + misreported} failed`);
process.exitCode = failed + misreported > 0 || runnable.length === 0 ? 1 : 0;
