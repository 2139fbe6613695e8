// The forms in which every bundler drops the unused exports of an `import()`.
import { delay } from "@coscope/core";
import { probe } from "./probe.js";

const FORMS = [
  async (ms) => {
    const { used } = await import("./exports.js");
    await delay(used() && ms);
  },
  (ms) => import("./exports.js").then(({ used }) => delay(used() && ms)),
  (ms) =>
    import("./exports.js").then(async ({ used }) => {
      await null;
      await delay(used() && ms);
    }),
];

export async function probeImports() {
  await FORMS[0](0);
  return [...new Set(await Promise.all(FORMS.map(probe)))].join();
}
