import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript";
import importX from "eslint-plugin-import-x";
import { tsImport } from "tsx/esm/api";
import tseslint from "typescript-eslint";

// From the source, so that linting needs no build.
const { default: coscope } = await tsImport(
  "./packages/eslint-plugin/src/index.ts",
  import.meta.url,
);

/** The folders of each package's `src`, lowest layer first. A folder may not import from a higher one. */
const LAYERS = {
  core: [
    ["host", "check"],
    ["job"],
    ["errors", "clock"],
    ["describe"],
    ["tree"],
    ["scope", "time"],
    ["foreign"],
    ["combine", "sync", "channel"],
    ["supervision", "flow", "effection", "main", "test"],
  ],
  cache: [["policy"], ["store"], ["front"], ["loading"], ["redis"], ["codec"]],
  "eslint-plugin": [["syntax"], ["api"], ["fixes"], ["rules"]],
  http: [["request"], ["node"], ["fetch", "serve", "fastify"], ["hono"]],
};

/** A job's fields hold a cancellation and a clock, and `dumpJobs` takes a scope. */
const TYPES_FROM_ABOVE = { job: ["errors", "clock"], describe: ["scope"] };

function importRules(name, folder, higher) {
  const patterns = [
    { regex: "^node:", allowTypeImports: true, message: "The source also runs in browsers." },
    {
      regex: "^(\\.\\./)+(index\\.js|(core|cache)/)",
      message: "Import a file of this package's layers.",
    },
    ...higher.map((other) => ({
      regex: `^(\\.\\./)+${other}/`,
      allowTypeImports: TYPES_FROM_ABOVE[folder]?.includes(other) ?? false,
      message: `${other} is a higher layer than ${folder}.`,
    })),
  ];
  if (folder !== "effection")
    patterns.push({ regex: "^effection", message: "Effection stays behind its entry point." });
  if (folder !== "redis")
    patterns.push({ regex: "^(io)?redis", message: "Redis stays behind its entry point." });
  if (folder !== "codec")
    patterns.push({ regex: "^devalue", message: "It is ESM only, so it stays behind /codec." });
  if (folder === "policy")
    patterns.push({ regex: "^@coscope/", message: "A policy knows no jobs or promises." });
  return {
    files: [`packages/${name}/src/${folder}/**`],
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
  };
}

export default defineConfig(
  { ignores: ["**/dist", ".build", "site", "reports", ".stryker-tmp"] },
  js.configs.recommended,
  coscope.configs.recommended,
  {
    files: ["**/*.{ts,mts,tsx}"],
    ignores: ["packages/*/test/**", "examples/test/**"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { project: "tsconfig.json", tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-non-null-assertion": "error",
      // A job passes on whatever was thrown, and that need not be an Error.
      "@typescript-eslint/only-throw-error": "off",
      "@typescript-eslint/prefer-promise-reject-errors": "off",
      // An async body without an await is ordinary here: it is how a function becomes a job.
      "@typescript-eslint/require-await": "off",
    },
  },
  {
    files: ["packages/*/test/**/*.{ts,tsx}", "examples/test/**/*.ts"],
    extends: [tseslint.configs.recommended],
    // Tests throw from cleanups on purpose.
    rules: { "no-unsafe-finally": "off" },
  },
  {
    files: ["packages/eslint-plugin/src/**"],
    // The enum of the nodes' types would be a dependency at run time, and its values are these strings.
    rules: { "@typescript-eslint/no-unsafe-enum-comparison": "off" },
  },
  {
    files: ["scripts/hosts/*"],
    languageOptions: {
      globals: Object.fromEntries(
        ["AbortController", "expect", "jest", "test", "vi"].map((name) => [name, "readonly"]),
      ),
    },
  },
  {
    files: ["packages/unplugin/test/toolchains/**"],
    languageOptions: {
      parserOptions: { ecmaFeatures: { jsx: true } },
      globals: Object.fromEntries(
        "console document fetch postMessage process Response setTimeout URL Worker"
          .split(" ")
          .map((name) => [name, "readonly"]),
      ),
    },
  },
  { files: ["**/*.jsx"] },
  {
    files: ["packages/*/src/**"],
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts"] },
      "import-x/resolver-next": [createTypeScriptImportResolver()],
    },
    rules: { "import-x/no-cycle": ["error", { ignoreExternal: true }] },
  },
  Object.entries(LAYERS).flatMap(([name, layers]) =>
    layers.flatMap((folders, level) =>
      folders.map((folder) => importRules(name, folder, layers.slice(level + 1).flat())),
    ),
  ),
);
