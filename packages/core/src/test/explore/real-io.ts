import type * as AsyncHooks from "node:async_hooks";
import { anyCurrentJob, ownClockOf } from "../../clock/real-clock.js";
import { builtin } from "../../host/runtime.js";
import { isWithinReal } from "../test-context.js";
import type { VirtualClock } from "../virtual-clock.js";
import { placeOf, markPlace } from "./places.js";

/** Node's kinds of async resource that end at a real time. */
const REAL =
  /^(Timeout|Immediate|TCP|PIPECONNECT|FSREQ|FILEHANDLE|GETADDRINFO|QUERY|PROCESS|UDP|TLS|ZLIB|WORKER)|REQUEST$/;

interface Started {
  readonly kind: string;
  readonly resource: { hasRef?(): boolean };
  hasEnded: boolean;
}

const NAMES: Record<string, string> = { Timeout: "a real timer", Immediate: "a setImmediate" };

/** Notices the real timers and I/O that a test starts outside `test.real`, where the runtime tells of them. */
export class RealIo {
  readonly #started = new Map<number, Started>();
  readonly #hook: AsyncHooks.AsyncHook | undefined;

  constructor(clock: VirtualClock) {
    const init = (id: number, kind: string, _: number, resource: Started["resource"]): void => {
      if (
        !REAL.test(kind) ||
        // Jobs that `test.real` starts have no mark, and the sockets that they open may stay.
        (clock.holds > 0 && (kind !== "Timeout" || isWithinReal())) ||
        clock.isWaking ||
        ownClockOf(anyCurrentJob()) !== clock
      )
        return;
      const started = { kind, resource, hasEnded: false };
      // The core takes turns of its own, and a test runner's `console` sets timers.
      if (!/\bnextTurn\b|node:internal\/console/.test(markPlace(started).stack ?? ""))
        this.#started.set(id, started);
    };
    const destroy = (id: number): void => {
      const started = this.#started.get(id);
      if (started) started.hasEnded = true;
    };
    // Bun and workerd have only a stub, which warns or throws.
    const isNode = builtin<NodeJS.Process>("process")?.versions?.uv && !("Bun" in globalThis);
    this.#hook = isNode
      ? builtin<typeof AsyncHooks>("async_hooks")?.createHook({ init, destroy }).enable()
      : undefined;
  }

  /** The last that it started, in words. */
  get last(): string | undefined {
    return this.#lastOf(() => true);
  }

  /** The last that has not ended, and may take longer than a turn. */
  get pending(): string | undefined {
    return this.#lastOf(({ hasEnded, kind }) => !hasEnded && kind !== "Immediate");
  }

  stop(): void {
    this.#hook?.disable();
  }

  #lastOf(counts: (started: Started) => boolean): string | undefined {
    // A timer that keeps no process alive is not one that anything waits for.
    const isBackground = ({ kind, resource }: Started): boolean =>
      kind === "Timeout" && !resource.hasRef?.();
    const started = [...this.#started.values()].findLast(
      (each) => counts(each) && !isBackground(each),
    );
    return (
      started && `${NAMES[started.kind] ?? `real I/O (${started.kind})`} ${placeOf(started)}`.trim()
    );
  }
}
