import { interruptible } from "@coscope/core";
import type OpenAI from "openai";

export function answer(client: OpenAI, model: string, content: string): Promise<string> {
  return interruptible(async (signal) => {
    const stream = await client.chat.completions.create(
      { model, messages: [{ role: "user", content }], stream: true },
      { signal },
    );
    let text = "";
    for await (const chunk of stream) text += chunk.choices[0]?.delta.content ?? "";
    return text;
  });
}
