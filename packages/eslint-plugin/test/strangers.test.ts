// Other people's code, which uses many of Coscope's names and none of Coscope.
import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import plugin from "@coscope/eslint-plugin";
import { Linter } from "eslint";
import { parser } from "typescript-eslint";
import { expect, test } from "vitest";

const STORE = fileURLToPath(new URL("../../../node_modules/.pnpm", import.meta.url));
// `FILES=5500 pnpm test strangers` is the long run.
const FILES = Number(process.env.FILES ?? 300);
const LARGEST = 30_000;

/** Those with something for a rule to look at, spread evenly over the packages. */
function chooseFiles() {
  const files = readdirSync(STORE, { withFileTypes: true }).flatMap((folder) => {
    const name = folder.name.replace(/(?<=.)@.*/, "").replace("+", "/");
    if (!folder.name.includes("@")) return [];
    return readdirSync(realpathSync(join(STORE, folder.name, "node_modules", name)), {
      recursive: true,
      withFileTypes: true,
    })
      .filter((file) => file.isFile() && /(?<!\.d)\.[cm]?[jt]s$/.test(file.name))
      .map((file) => join(file.parentPath, file.name));
  });
  const chosen = [];
  // By a step that is prime, so that it comes to every file once.
  for (let count = 0; count < files.length && chosen.length < FILES; count++) {
    const path = files[(count * 7919) % files.length];
    const code = readFileSync(path, "utf8");
    if (code.length < LARGEST && /\b(async|catch|finally|Promise|void)\b/.test(code))
      chosen.push({ path, code });
  }
  return chosen;
}

test("files of node_modules give no report and no crash", { timeout: 600_000 }, () => {
  const linter = new Linter();
  const results = chooseFiles().map(({ path, code }) => {
    const languageOptions = path.endsWith("ts")
      ? { parser }
      : { sourceType: /^(import|export)\b/m.test(code) ? "module" : "commonjs" };
    // The mention keeps the rules from skipping the file unread.
    const reports = linter.verify(
      `${code}\n// @coscope/core`,
      [plugin.configs.recommended, { languageOptions }],
      { allowInlineConfig: false },
    );
    return {
      path,
      isRead: !reports.some(({ fatal }) => fatal),
      reports: reports.filter(({ ruleId }) => ruleId),
    };
  });
  expect(results.filter(({ reports }) => reports.length > 0)).toEqual([]);
  expect(results.filter(({ isRead }) => isRead).length).toBeGreaterThan(FILES * 0.95);
});
