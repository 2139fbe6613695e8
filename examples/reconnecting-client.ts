// A client that reconnects with backoff, and a keep-alive that is switched on and off.
import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import type { Socket } from "node:net";
import { fileURLToPath } from "node:url";
import {
  coroutineScope,
  delay,
  restartable,
  supervise,
  type Restartable,
  type Scope,
} from "@coscope/core";
import { MutableStateFlow } from "@coscope/core/flow";
import { linesOf, openSocket } from "./support/sockets.js";

class Client {
  readonly socket = new MutableStateFlow<Socket | undefined>(undefined);
  readonly pongs = new MutableStateFlow(0);
  readonly failures = new MutableStateFlow(0);
  readonly keepAlive: Restartable;

  constructor(scope: Scope, port: number) {
    const connection = { name: "connection", run: (own: Scope) => this.#holdConnection(own, port) };
    const onRestart = (error: unknown, _name: string, pause: number): void => {
      console.log(
        `${error instanceof Error ? error.message : "closed by the server"}; next try in ${Math.round(pause)} ms`,
      );
      this.failures.value++;
    };
    const options = {
      maxRestarts: Infinity,
      backoff: { initial: 20, max: 400, jitter: 0.2 },
      onRestart,
    };
    scope.launch(() => supervise([connection], options), { daemon: true });
    this.keepAlive = restartable(scope, () => this.#pingForever(), { daemon: true });
  }

  async #holdConnection(scope: Scope, port: number): Promise<void> {
    const socket = (this.socket.value = await openSocket(scope, port));
    console.log("connected");
    try {
      await linesOf(socket).collect(() => this.pongs.value++);
    } finally {
      this.socket.value = undefined;
    }
  }

  async #pingForever(): Promise<never> {
    for (;;) {
      this.socket.value?.write("ping\n");
      await delay(20);
    }
  }
}

async function startServer(scope: Scope, port: number): Promise<[ChildProcess, number]> {
  const script = fileURLToPath(new URL("support/echo-server.ts", import.meta.url));
  const server = spawn(process.execPath, [...process.execArgv, script, String(port)]);
  scope.defer(() => server.kill());
  const [output] = (await once(server.stdout, "data", { signal: scope.signal })) as [Buffer];
  return [server, parseInt(output.toString())];
}

await coroutineScope(async (scope) => {
  const [server, port] = await startServer(scope, 0);
  const client = new Client(scope, port);
  const threeMorePongs = (): Promise<void> => client.pongs.drop(1).take(3).collect();
  client.keepAlive.start();
  await threeMorePongs();

  console.log("killing the server");
  server.kill("SIGKILL");
  await client.failures.filter((count) => count >= 3).first();
  await startServer(scope, port);
  await threeMorePongs();
  console.log("pongs are back");

  await client.keepAlive.stop();
  await delay(200); // For a pong that is still on its way.
  const before = client.pongs.value;
  await delay(200);
  console.log(`keep-alive off: ${client.pongs.value - before} pongs`);
  client.keepAlive.start();
  await threeMorePongs();
  console.log("keep-alive on: pongs again");
});
