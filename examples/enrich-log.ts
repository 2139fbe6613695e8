// Streams a generated log and adds each line's user from an HTTP service: enrich-log.ts [LINES]
import { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createCache } from "@coscope/cache";
import { coroutineScope, delay } from "@coscope/core";
import { flowFrom } from "@coscope/core/flow";
import { serveHttp } from "./support/loopback.js";

const LINES = Number(process.argv[2] ?? 10_000_000);
const USERS = 10_000;

function* generateLog(): Generator<string> {
  for (let n = 0; n < LINES; n++) yield `${Math.floor(Math.random() ** 2 * USERS)} GET /page/${n}`;
}

const userOf = (line: string): string => line.slice(0, line.indexOf(" "));

await coroutineScope(async (scope) => {
  let requests = 0;
  const api = await serveHttp(scope, ({ url = "" }, response) => {
    requests++;
    response.end(`user-${url.slice(1)}`);
  });
  const names = createCache({
    parent: scope,
    maximumSize: USERS,
    maxConcurrentLoads: 16,
    load: async (id: string, { signal }) => (await fetch(`${api}/${id}`, { signal })).text(),
  });

  let enriched = 0;
  const progress = (): string =>
    `${enriched} of ${LINES} lines, ${names.size} users, ${requests} requests, ` +
    `heap ${Math.round(process.memoryUsage().heapUsed / 2 ** 20)} MB`;
  scope.launch(
    async () => {
      for (;;) {
        process.stdout.write(`${progress()}  ${process.stdout.isTTY ? "\r" : "\n"}`);
        await delay(500);
      }
    },
    { daemon: true },
  );

  // A chunk's missing users load side by side, and the output's pace holds back the input.
  const output = flowFrom(generateLog())
    .chunked(1000)
    .map(async (lines) => {
      const found = await names.getAll(lines.map(userOf));
      return lines.map((line) => `${line} ${found.get(userOf(line))}`);
    });
  const destination = new Writable({
    objectMode: true,
    highWaterMark: 2,
    write(lines: string[], _encoding, done) {
      enriched += lines.filter((line) => line.endsWith(` user-${userOf(line)}`)).length;
      setImmediate(done);
    },
  });
  await pipeline(output, destination);
  console.log(`done: ${progress()}`);
});
