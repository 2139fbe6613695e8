import { delay } from "@coscope/core";
import { expect, test, vi } from "vitest";
import { probe } from "../probe.js";
import { price } from "./price.js";

const mocked = await vi.hoisted(async () => ({ price: await Promise.resolve(2) }));
vi.mock("./price.js", async () => await mocked);

async function work(ms) {
  await null;
  await delay(ms);
}

test("a hoisted async function runs, and the job is kept", async () => {
  expect([price, await probe(work)]).toEqual([2, "cancelled, done, done"]);
});

test("only a browser's code is rewritten", () => {
  expect(String(work).includes("$cos" + "cope")).toBe("__vitest_browser__" in globalThis);
});
