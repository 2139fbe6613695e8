import type { RequestListener } from "node:http";
import { currentScope, delay } from "@coscope/core";
import { createRequests } from "@coscope/http";

export interface Counts {
  answered: number;
  aborted: number;
  polls: number;
}

const FRUITS = ["apple", "apricot", "banana", "cherry", "grape", "papaya", "peach", "pear", "plum"];

/** A slow search, which counts what becomes of its requests. */
export function createApi(): RequestListener {
  const counts: Counts = { answered: 0, aborted: 0, polls: 0 };
  return createRequests().node(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url ?? "", "http://localhost");
    if (pathname === "/counts")
      return response.end(JSON.stringify({ ...counts, polls: ++counts.polls }));
    currentScope()?.job.onCompletion(
      ({ status }) => counts[status === "completed" ? "answered" : "aborted"]++,
    );
    await delay(800);
    return response.end(
      JSON.stringify(FRUITS.filter((fruit) => fruit.includes(searchParams.get("q") ?? ""))),
    );
  });
}
