/** Keys as job dumps show them. */
import { show } from "../store/check.js";

export function labelOf(key: unknown): string {
  return typeof key === "string" ? key : show(key);
}

export function labelOfAll(entries: readonly { readonly key: unknown }[]): string {
  const first = entries.slice(0, 3).map(({ key }) => labelOf(key));
  return `${entries.length} keys: ${first.join(", ")}${entries.length > first.length ? ", …" : ""}`;
}
