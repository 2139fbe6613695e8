const LONGEST_PATH = 120;

/** A query, or an origin with its password, may be secret. */
export function pathOf(url = ""): string {
  const path = url.startsWith("/") ? url : url.replace(/^\w+:\/\/[^/?#]*/, "");
  const end = path.search(/[?#]/);
  return end >= 0 ? path.slice(0, end) : path;
}

/** The method and path on one bounded line. */
export function nameOf(method: string, path: string): string {
  if (path.length > LONGEST_PATH) path = `${path.slice(0, LONGEST_PATH)}…`;
  return `${method} ${path.replace(/[\p{Cc}\u2028\u2029]/gu, encodeURIComponent)}`;
}
