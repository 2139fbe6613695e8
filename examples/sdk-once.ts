// An SDK that is initialised once, however many callers come at the same time.
import { allSettled, coroutineScope, once, withTimeoutOrNull } from "@coscope/core";
import { serveHttp } from "./support/loopback.js";

await coroutineScope(async (scope) => {
  let logins = 0;
  const api = await serveHttp(scope, (_, response) => {
    const status = ++logins === 1 ? 503 : 200;
    setTimeout(() => response.writeHead(status).end(`token-${logins}`), 100);
  });

  const getToken = once(
    async ({ signal }) => {
      const response = await fetch(`${api}/login`, { signal });
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      return response.text();
    },
    { parent: scope },
  );

  for (const round of ["while the service is down", "when it is back", "later"]) {
    // The first caller starts the login and gives up, which must not fail the others.
    const impatient = withTimeoutOrNull(1, () => getToken());
    const outcomes = await allSettled(Array.from({ length: 100 }, () => () => getToken()));
    await impatient;
    const served = outcomes.filter(({ status }) => status === "fulfilled").length;
    console.log(
      `${round}: ${served} of ${outcomes.length} callers got a token, logins so far: ${logins}`,
    );
  }
});
