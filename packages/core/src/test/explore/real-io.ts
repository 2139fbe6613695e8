import type * as AsyncHooks from "node:async_hooks";
import { anyCurrentJob, ownClockOf } from "../../clock/real-clock.js";
import { builtin } from "../../host/runtime.js";
import type { VirtualClock } from "../virtual-clock.js";
import { placeOf, markPlace } from "./places.js";

/** Node's kinds of async resource that end at a real time. */
const REAL =
  /^(Timeout|TCP|PIPECONNECT|FSREQ|FILEHANDLE|GETADDRINFO|QUERY|PROCESS|UDP|TLS|ZLIB|WORKER)|REQUEST$/;

interface Resource {
  hasRef?(): boolean;
}

/** Notices the real timers and I/O that a test starts outside `test.real`, where the runtime tells of them. */
export class RealIo {
  readonly #started: { kind: string; resource: Resource; mark: object }[] = [];
  readonly #hook: AsyncHooks.AsyncHook | undefined;

  constructor(clock: VirtualClock) {
    const init = (_: number, kind: string, __: number, resource: Resource): void => {
      if (!REAL.test(kind) || clock.holds > 0 || ownClockOf(anyCurrentJob()) !== clock) return;
      const mark = {};
      // A test runner's `console` sets timers of its own.
      if (!/console/i.test(markPlace(mark).stack ?? ""))
        this.#started.push({ kind, resource, mark });
    };
    // Bun and workerd have only a stub, which warns or throws.
    const isNode = builtin<NodeJS.Process>("process")?.versions?.uv && !("Bun" in globalThis);
    this.#hook = isNode
      ? builtin<typeof AsyncHooks>("async_hooks")?.createHook({ init }).enable()
      : undefined;
  }

  /** The first, in words. A timer that keeps no process alive is not one that anything waits for. */
  get first(): string | undefined {
    const { kind, mark = {} } =
      this.#started.find(({ resource }) => resource.hasRef?.() !== false) ?? {};
    return (
      kind &&
      `${kind === "Timeout" ? "a real timer" : `real I/O (${kind})`} ${placeOf(mark)}`.trim()
    );
  }

  stop(): void {
    this.#hook?.disable();
  }
}
