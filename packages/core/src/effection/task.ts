import {
  createContext,
  run,
  scoped,
  type Operation,
  type Scope as EffectionScope,
} from "effection";
import { runIn } from "../job/frame.js";
import type { Frame, JobNode } from "../job/job-node.js";

/** The job that an Effection task runs for. Unlike the async context, spawned tasks inherit it. */
export const JobContext = /* @__PURE__ */ createContext<JobNode>("@coscope/job");

/** For each job that `toOperation` opened, the Effection scope whose contexts it passes on. */
export const hosts = /* @__PURE__ */ new WeakMap<JobNode, EffectionScope>();

type Ending<T> = { readonly value: T } | { readonly error: unknown } | { readonly halted: true };

/** An Effection task as the bridge needs it. */
export interface BridgedTask<T> {
  /** Resolves when the task and its teardown have ended. It never rejects. */
  readonly ended: Promise<Ending<T>>;
  halt(): void;
}

/** `object`, with each of its methods running in `frame`. */
function boundTo<T extends object>(frame: Frame, object: T): T {
  return new Proxy(object, {
    get(target, key): unknown {
      const member: unknown = Reflect.get(target, key);
      if (typeof member !== "function") return member;
      return (...args: unknown[]) =>
        runIn(frame, (): unknown => member.apply(target, args), undefined);
    },
  });
}

/**
 * Effection resumes a task in its waker's async context, so each step has to re-enter its own. So has
 * what a step yields, which is Effection's private affair and is passed on without being looked into.
 */
function inFrame<T>(frame: Frame, operation: Operation<T>): Operation<T> {
  type Step = ReturnType<ReturnType<Operation<T>[typeof Symbol.iterator]>["next"]>;
  const step = (advance: () => Step | undefined): Step => {
    const result = runIn(frame, advance, undefined) as Step;
    return result.done ? result : { done: false, value: boundTo(frame, result.value) };
  };
  return {
    [Symbol.iterator]() {
      const iterator = operation[Symbol.iterator]();
      return {
        next: (...args) => step(() => iterator.next(...args)),
        throw: (error) => step(() => iterator.throw?.(error)),
        return: (value) => step(() => iterator.return?.(value)),
      };
    },
  };
}

function hostOf(job: JobNode | undefined): EffectionScope | undefined {
  while (job && !hosts.has(job)) job = job.parent;
  return job && hosts.get(job);
}

/** Runs `operation` with `job` as the current job, and with the Effection contexts around `under`. */
export function startTask<T>(
  job: JobNode,
  under: JobNode,
  operation: () => Operation<T>,
): BridgedTask<T> {
  let ending: Ending<T> = { halted: true };
  function* task(): Operation<void> {
    yield* JobContext.set(job);
    try {
      // `scoped` turns a crash of a spawned task or a resource into an error thrown here. Caught,
      // it takes the job tree's route upward, and not Effection's as well.
      ending = { value: yield* inFrame(job.frame, scoped(operation)) };
    } catch (error) {
      ending = { error };
    }
  }
  const running = hostOf(under)?.run(task) ?? run(task);
  const end = (): Ending<T> => ending;
  return {
    ended: running.then(end, end),
    // `halt()` alone does nothing: it takes effect when its result is subscribed to.
    halt: () => void running.halt().then(end, end),
  };
}
