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
  /** It is the timer of an `AbortSignal.timeout`. */
  isDeadline: boolean;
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
      const started = { kind, resource, isDeadline: false, hasEnded: false };
      const { stack = "" } = markPlace(started);
      started.isDeadline = stack.includes("node:internal/abort_controller");
      // The core takes turns of its own, and a test runner's `console` sets timers.
      if (!/\bnextTurn\b|node:internal\/console/.test(stack)) this.#started.set(id, started);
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
    return this.#lastOf(isAwaited);
  }

  /** The last that has not ended, and may take longer than a turn. */
  get pending(): string | undefined {
    return this.#lastOf((each) => !each.hasEnded && each.kind !== "Immediate" && isAwaited(each));
  }

  /** The last timer that could have raced with the test's events, had it been virtual. */
  get timer(): string | undefined {
    return this.#lastOf((each) => each.kind === "Timeout" && (each.isDeadline || isAwaited(each)));
  }

  stop(): void {
    this.#hook?.disable();
  }

  #lastOf(counts: (started: Started) => boolean): string | undefined {
    const started = [...this.#started.values()].findLast(counts);
    return (
      started && `${NAMES[started.kind] ?? `real I/O (${started.kind})`} ${placeOf(started)}`.trim()
    );
  }
}

/** A timer that keeps no process alive is not one that anything waits for. */
function isAwaited({ kind, resource }: Started): boolean {
  return kind !== "Timeout" || !!resource.hasRef?.();
}
