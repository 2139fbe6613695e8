// Bundles the page, with its view library, into the built package.
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

async function bundle(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    target: "es2022",
    jsx: "automatic",
    jsxImportSource: "preact",
    tsconfigRaw: {},
  });
  return outputFiles[0].text;
}

const licence = readFileSync("node_modules/preact/LICENSE", "utf8");
const parts = {
  SCRIPT: `/*! Includes Preact.\n${licence}*/${await bundle("page/main.tsx")}`,
  STYLE: await bundle("page/style.css"),
};
for (const [folder, prefix] of [
  ["esm", "export const "],
  ["cjs", "exports."],
]) {
  const path = `dist/${folder}/server/page.js`;
  if (!existsSync(path)) throw new Error(`There is no ${path} to replace`);
  writeFileSync(
    path,
    Object.entries(parts)
      .map(([name, text]) => `${prefix}${name} = ${JSON.stringify(text)};\n`)
      .join(""),
  );
  rmSync(`${path}.map`);
}
