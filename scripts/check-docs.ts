// Type-checks each TypeScript sample of the manual, and runs those that show a result.
// A sample shows what it prints in comments of the form `// => text`, one for each line, in order.
// One that follows `<!-- examples/recipes/name.ts -->` must be that file, which is checked where it is.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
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
      const path = join(folder, `${page.replaceAll("/", "-")}-line-${line}.ts`);
      writeFileSync(path, `${code}export {};\n`);
      return {
        path,
        expected: Array.from(code.matchAll(/\/\/ => (.*)/g), (match) => `${match[1]}\n`).join(""),
      };
    },
  );
});

const config = {
  extends: "../../tsconfig.base.json",
  include: ["*.ts", "../../scripts/sample-globals.d.ts"],
};
writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
execFileSync("tsc", ["--project", folder], { stdio: "inherit" });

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
console.log(`${samples.length} samples type-checked, and those with a result were run`);
console.log(`docs: ${runnable.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || runnable.length === 0 ? 1 : 0;
