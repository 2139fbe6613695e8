import { extname } from "node:path";
import { fileURLToPath } from "node:url";

export const NAME = "coscope";

/** By its path, because a dependency could not resolve the plugin's name. */
export const RUNTIME: string = fileURLToPath(
  new URL(`runtime/index${extname(import.meta.url)}`, import.meta.url),
).replaceAll("\\", "/");
