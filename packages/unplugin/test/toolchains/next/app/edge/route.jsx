import { createCache } from "@coscope/cache";
import { delay, yieldNow } from "@coscope/core";
import { probe } from "../../../probe.js";

export const runtime = "edge";

const doubles = createCache({ load: (key) => key * 2 });

export async function GET() {
  const job = await probe(async (ms) => {
    await yieldNow();
    await delay(ms);
  });
  return Response.json([job, await doubles.get(21)]);
}
