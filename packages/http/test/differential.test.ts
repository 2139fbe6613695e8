// Each application runs with and without Coscope, and is disturbed at each stage of a request.
import { describe, expect, test, vi } from "vitest";
import { controlTime, runApp, until } from "./app-runs.js";
import { APPS } from "./apps.js";

const TIMEOUT = 20_000;

/** Without Coscope nothing times out or closes, so there the request goes on to its end. */
const DISTURBANCES = {
  "a hang-up": (_, client) => client.hangUp(),
  "a timeout": (run, _, advance) => run.requests && advance(TIMEOUT),
  closing: (run) => void run.requests?.close(),
};

async function disturbed(app, stage, disturb, options, advance) {
  const run = await runApp(app, { stage, options });
  const client = await run.begin();
  await disturb(run, client, advance);
  client.sendRest();
  run.resume();
  return { ...run, client };
}

describe.for(Object.entries(APPS))("%s", ([, app]) => {
  const stages = [
    "headers",
    "body",
    ...(app.hooks ?? ["hook"]),
    "handler",
    ...(app.hasNoStream ? [] : ["streaming"]),
  ];
  const cases = stages.flatMap((stage) => Object.keys(DISTURBANCES).map((name) => [name, stage]));

  test.for(cases)(
    "%s at %s runs the same hooks, releases the same, and leaves no job",
    async ([name, stage]) => {
      const advance = controlTime();
      // What ends the connection under a stream or an upload is compared with a hang-up.
      const isCut = stage === "streaming" || (stage === "body" && name === "closing");
      const bare = await disturbed(
        app,
        stage,
        DISTURBANCES[isCut ? "a hang-up" : name],
        null,
        advance,
      );
      // Some never come back from a body that was cut off, with or without Coscope.
      const options = { timeout: TIMEOUT, linger: 500 };
      const ours = await disturbed(app, stage, DISTURBANCES[name], options, advance);

      const isEarly = !["handler", "streaming", "onSend"].includes(stage);
      const isRefused = name === "closing" && stage === "headers";
      const isCancelled = stage !== "headers";
      // A cancelled handler that we wrap is not begun, and a value that comes after a 503 is an error to Fastify.
      const skipped = [];
      if (isCancelled && isEarly && (app.isFastify || app.wrapsRoute))
        skipped.push("handler", "session saved");
      if (isCancelled && isEarly && app.isNest) skipped.push("hook", "released");
      if (isCancelled && app.isFastify) skipped.push("onError");
      const comparable = ({ events }) => events.filter((event) => !skipped.includes(event)).sort();
      if (!isRefused) {
        if (name !== "a hang-up" && !isCut) await bare.client.received(/HTTP\/1.1 20/);
        await vi.waitFor(() => expect(comparable(ours)).toEqual(comparable(bare)), {
          timeout: 5000,
          interval: 5,
        });
      }
      if (isCancelled && name !== "a hang-up" && stage !== "streaming")
        await ours.client.received(/^HTTP\/1.1 503/);
      await until(() => ours.requests.stats().active === 0);
      await ours.requests.close();
      if (!isRefused)
        await vi.waitFor(() => expect(comparable(ours)).toEqual(comparable(bare)), {
          timeout: 5000,
          interval: 5,
        });
      expect([ours.requests.scope.job.children, ours.reported, ours.server.listening]).toEqual([
        [],
        [],
        false,
      ]);
      if (app.hasErrorHandler) expect(ours.caught).toEqual([]);
    },
  );
});
