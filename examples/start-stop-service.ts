// An object that owns a scope, and is started and stopped many times.
import { createServer } from "node:net";
import { awaitCancellation, createScope, restartable, type Scope } from "@coscope/core";
import { MutableStateFlow } from "@coscope/core/flow";
import { listen } from "./support/loopback.js";

class EchoService implements AsyncDisposable {
  readonly port = new MutableStateFlow<number | undefined>(undefined);
  runs = 0;
  listening = 0;
  mostListening = 0;
  readonly #scope = createScope({ name: "echo service" });
  readonly #server = restartable(this.#scope, (scope) => this.#serve(scope));

  /** Resolves once the service is listening. */
  async start(): Promise<void> {
    this.#server.start();
    await this.port.filter((port) => port !== undefined).first();
  }

  /** Resolves once the port is closed. */
  stop(): Promise<void> {
    this.port.value = undefined;
    return this.#server.stop();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.#scope.close();
  }

  async #serve(scope: Scope): Promise<void> {
    this.runs++;
    this.mostListening = Math.max(this.mostListening, ++this.listening);
    scope.defer(() => this.listening--);
    this.port.value = await listen(
      scope,
      createServer((socket) => socket.pipe(socket)),
    );
    await awaitCancellation();
  }
}

await using service = new EchoService();
for (let round = 0; round < 100; round++) {
  await service.start();
  // Every other stop is not awaited, so the next start has to wait its turn.
  const stopped = service.stop();
  if (round % 2 === 1) await stopped;
}
console.log(
  `${service.runs} runs, at most ${service.mostListening} at once, ${service.listening} left`,
);
