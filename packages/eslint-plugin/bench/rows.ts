import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { timed, type Row } from "../../../scripts/bench/row.js";

/** Programs that use Coscope all over. The rules skip any other file unread. */
const FOLDERS = ["examples", "examples/recipes", "packages/core/test"];

async function lint(size: number, withOurs: boolean): Promise<number> {
  const [{ Linter }, { default: js }, { default: coscope }, { parser }] = await Promise.all([
    import("eslint"),
    import("@eslint/js"),
    import("@coscope/eslint-plugin"),
    import("typescript-eslint"),
  ]);
  const texts = FOLDERS.flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith(".ts"))
      .map((name) => readFileSync(join(folder, name), "utf8")),
  ).filter((text) => text.includes("@coscope/"));
  const files = Array.from({ length: size }, (_, index) => texts[index % texts.length]);
  const config = [
    js.configs.recommended,
    withOurs ? coscope.configs.recommended : {},
    { languageOptions: { parser } },
  ];
  const linter = new Linter();
  const isRead = (text: string): boolean => !linter.verify(text, config).some(({ fatal }) => fatal);
  return timed(size, () => files.filter(isRead).length);
}

export const lintRows: Row[] = [
  {
    id: "lint",
    title: "Linting a file that uses Coscope by ESLint's recommended rules, with ours and without",
    unit: "ns",
    size: 70,
    targets: { "recommended alone": 1.1 },
    contenders: {
      coscope: (size) => lint(size, true),
      "recommended alone": (size) => lint(size, false),
    },
  },
];
