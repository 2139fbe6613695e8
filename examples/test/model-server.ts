// A stand-in for the HTTP APIs of language models. The prompt says how it answers.
import { json } from "node:stream/consumers";
import { serveHttp } from "../../packages/core/test/support.js";

const chunk = (content, finish_reason = null) => ({
  id: "1",
  object: "chat.completion.chunk",
  choices: [{ index: 0, delta: { role: "assistant", content }, finish_reason }],
});

/** `onRequest` gets each response once its request has been read. */
export function serveModel(onRequest = (response) => void response) {
  return serveHttp(async (request, response) => {
    const prompt = JSON.stringify((await json(request)).messages);
    onRequest(response);
    if (prompt.includes("silence")) return;
    const send = (data) => response.write(`data: ${JSON.stringify(data)}\n\n`);
    response.writeHead(200, { "content-type": "text/event-stream" });
    send(chunk("Half "));
    if (prompt.includes("stall")) return;
    send(chunk("and half", "stop"));
    response.end("data: [DONE]\n\n");
  });
}
