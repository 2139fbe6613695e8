import { readFile } from "node:fs/promises";
import type { SourceMapPayload } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";

const MAP_COMMENT = /\/\/# sourceMappingURL=(\S+)\s*$/;

/** The source map that a compiled file names, with absolute sources. esbuild would read it, but for ours. */
export async function earlierMapOf(
  code: string,
  path: string,
): Promise<SourceMapPayload | undefined> {
  const name = MAP_COMMENT.exec(code)?.[1];
  if (!name) return undefined;
  try {
    const isInline = name.startsWith("data:");
    const url = new URL(isInline ? "" : name, pathToFileURL(path));
    const text = isInline ? await (await fetch(name)).text() : await readFile(url, "utf8");
    const map = JSON.parse(text) as SourceMapPayload;
    const root = map.sourceRoot ? `${map.sourceRoot.replace(/\/$/, "")}/` : "";
    const sources = map.sources
      .map((each) => new URL(root + each, url))
      .map((each) => (each.protocol === "file:" ? fileURLToPath(each) : each.href));
    return { ...map, sources };
  } catch {
    // Packages often name a map that they do not ship. The file is then its own source, as in esbuild.
    return undefined;
  }
}
