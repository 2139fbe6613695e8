import { once } from "node:events";
import { createOpenAI } from "@ai-sdk/openai";
import {
  CompletableDeferred,
  createScope,
  delay,
  interruptible,
  race,
  TimeoutError,
  withTimeout,
} from "@coscope/core";
import { streamText } from "ai";
import OpenAI from "openai";
import { expect, test, vi } from "vitest";
import { errorOf, outcomeOf } from "../../packages/core/test/support.js";
import { answer } from "../recipes/streamed-answer.js";
import { serveModel } from "./model-server.js";

const clientOf = (baseURL) => new OpenAI({ baseURL, apiKey: "none" });

test("a stream that runs to its end gives the whole answer", async () => {
  expect(await answer(clientOf(await serveModel()), "stub", "hello")).toBe("Half and half");
});

test("withTimeout and race around the client give the timeout and the winner", async () => {
  const client = clientOf(await serveModel());
  const ask = ({ signal }) =>
    client.chat.completions.create(
      { model: "stub", messages: [{ role: "user", content: "silence" }] },
      { signal },
    );
  expect(await errorOf(withTimeout(100, ask))).toBeInstanceOf(TimeoutError);
  expect(await race([ask, () => delay(100).then(() => "winner")])).toBe("winner");
});

test.for([
  ["openai", (url) => answer(clientOf(url), "stub", "stall")],
  [
    "ai",
    (baseURL) =>
      interruptible(async (abortSignal) => {
        const model = createOpenAI({ baseURL, apiKey: "none" }).chat("stub");
        let text = "";
        for await (const part of streamText({ model, prompt: "stall", abortSignal }).textStream)
          text += part;
        return text;
      }),
  ],
])(
  "a stream of %s that is cancelled hangs up, and half an answer is not saved",
  async ([, ask]) => {
    const [asked, save] = [new CompletableDeferred(), vi.fn()];
    const url = await serveModel((response) => asked.complete({ closed: once(response, "close") }));
    const owned = createScope();
    const job = owned.launch(async () => save(await ask(url)));
    const { closed } = await asked;
    await delay(100); // For the first half to arrive.
    await owned.close();
    await closed;
    expect([(await outcomeOf(job)).status, save.mock.calls]).toEqual(["cancelled", []]);
  },
);
