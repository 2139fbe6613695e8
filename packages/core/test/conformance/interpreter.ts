// Runs a conformance program through the public API alone. It imports nothing from `node:`, so the
// same file runs in a browser, where `explicit` makes it pass `{ scope }` to every wait.
import * as core from "@coscope/core";
import * as flows from "@coscope/core/flow";
import { runTest } from "@coscope/core/test";

const LIBRARY_ERRORS = new Map([
  [core.CancellationError, "Cancellation"],
  [core.TimeoutError, "TimeoutError"],
  [core.ClosedSendChannelError, "ClosedSend"],
  [core.ClosedReceiveChannelError, "ClosedReceive"],
  [flows.NoSuchElementError, "NoSuchElement"],
]);

class ProgramError extends Error {}

function nameOf(error) {
  if (error instanceof ProgramError) return error.message;
  return LIBRARY_ERRORS.get(error?.constructor) ?? `unexpected ${String(error)}`;
}

function format(error) {
  const seen = new Set([error]);
  for (const each of seen) {
    if (nameOf(each) === "Cancellation") continue;
    for (const later of core.suppressedErrors(each)) seen.add(later);
  }
  const names = new Set([...seen].map(nameOf));
  names.delete("Cancellation");
  names.delete(nameOf(error));
  return nameOf(error) + (names.size > 0 ? `[${[...names].sort().join(",")}]` : "");
}

function createObject({ type, ...spec }) {
  switch (type) {
    case "mutex":
      return new core.Mutex();
    case "semaphore":
      return new core.Semaphore(spec.permits);
    case "deferred":
      return new core.CompletableDeferred();
    case "channel":
      return new core.Channel(spec);
    case "stateFlow":
      return new flows.MutableStateFlow(spec.initial);
    case "sharedFlow":
      return new flows.MutableSharedFlow(spec);
    default:
      throw new Error(`Unknown object type "${type}"`);
  }
}

const matches = (value, { mod, rem }) => value % mod === rem;

/** Gives the sorted trace of `program`. */
export function runProgram(program, { explicit = false } = {}) {
  return runTest(async (test) => {
    const trace = [];
    const things = new Map(
      Object.entries(program.objects ?? {}).map(([id, spec]) => [id, createObject(spec)]),
    );
    const record = (event) => void trace.push([test.now, event]);
    const log = ({ op, n }, detail?) =>
      record(`${op}#${n}${detail === undefined ? "" : ` ${detail}`}`);
    const waitIn = (scope) => (explicit ? { scope } : undefined);

    // `at` is where a step stands: its scope, the current value `v`, the enclosing `emit` and locks.
    async function run(steps, at) {
      for (const step of steps ?? []) {
        const perform = STEPS[step.op];
        if (!perform) throw new Error(`Unknown step "${step.op}"`);
        await perform(step, at, things.get(step.id), waitIn(at.scope));
      }
    }
    const body = (step, at, result?) => (scope) =>
      run(step.body, { ...at, scope }).then(() => result);
    const element = (step, at) => (v, scope) => {
      log(step, v);
      return run(step.body, { ...at, v, scope });
    };

    function start(step, at) {
      const onError = step.handler && ((error) => record(`handler ${step.id} ${format(error)}`));
      things.set(
        step.id,
        at.scope[step.op](body(step, at, step.value), { start: step.start, onError }),
      );
      // Many cases leave a failed `async` unawaited on purpose. Looking at it spares the warning.
      things.get(step.id).onCompletion(() => {});
    }

    async function guarded(step, at, lock, options) {
      const section = () => (log(step), run(step.body, { ...at, locks: [...at.locks, lock] }));
      if (step.op !== "withLock" || !at.locks.includes(lock))
        return lock[step.op](section, options);
      // Kotlin lets a nested withLock wait until it is cancelled. Ours refuses it on purpose, and
      // keeps Kotlin's behaviour in lock and unlock.
      await lock.lock(options);
      await section().finally(() => lock.unlock());
    }

    async function logged(step, _at, thing, options) {
      log(step, await thing[step.op](options));
    }

    const CLAUSES = {
      onReceive: (clause, won) => core.onReceive(things.get(clause.id), won),
      onAwait: (clause, won) => core.onAwait(things.get(clause.id), won),
      onSend: (clause, won) => core.onSend(things.get(clause.id), clause.value, won),
      onJoin: (clause, won) => core.onJoin(things.get(clause.id), won),
      onTimeout: (clause, won) => core.onTimeout(clause.ms, won),
    };

    const STEPS = {
      log: (step) => log(step),
      delay: (step, _at, _, options) => core.delay(step.ms, options),
      throw: (step) => Promise.reject(new ProgramError(step.error)),
      launch: start,
      async: start,
      start: (step, _at, job) => log(step, job.start()),
      join: logged,
      await: logged,
      cancelAndJoin: logged,
      cancel: (_step, at, job) => (job ?? at.scope.job).cancel(),
      cancelChildren: (_step, at, job) => (job ?? at.scope.job).cancelChildren(),
      awaitCancellation: (_step, _at, _, options) => core.awaitCancellation(options),
      ensureActive: (_step, _at, _, options) => core.ensureActive(options),
      state: (step, _at, job) =>
        log(
          step,
          `active=${job.isActive} cancelled=${job.isCancelled} completed=${job.isCompleted}`,
        ),
      invokeOnCompletion: (step, _at, job) =>
        job.onCompletion((end) => log(step, end.status === "completed" ? "ok" : format(end.error))),
      coroutineScope: (step, at, _, options) => core.coroutineScope(body(step, at), options),
      supervisorScope: (step, at, _, options) => core.supervisorScope(body(step, at), options),
      nonCancellable: (step, at, _, options) => core.nonCancellable(body(step, at), options),
      withTimeout: (step, at, _, options) => core.withTimeout(step.ms, body(step, at), options),
      withTimeoutOrNull: async (step, at, _, options) =>
        log(step, await core.withTimeoutOrNull(step.ms, body(step, at, "ok"), options)),
      async try(step, at) {
        try {
          await run(step.body, at);
        } catch (error) {
          if (!step.catch || (step.catch === "errors" && core.isCancellation(error))) throw error;
          log({ op: "catch", n: step.n }, format(error));
          await run(step.onCatch, at);
          if (step.catch === "rethrow") throw error;
        } finally {
          if (step.finally) log({ op: "finally", n: step.n });
          await run(step.finally, at);
        }
      },

      send: async (step, _at, channel, options) =>
        log(step, await channel.send(step.value, options)),
      trySend: (step, _at, channel) =>
        log(step, channel.trySend(step.value) ? "ok" : channel.isClosedForSend ? "closed" : "full"),
      receive: logged,
      tryReceive(step, _at, channel) {
        const result = channel.tryReceive();
        log(step, result.status === "ok" ? result.value : result.status);
      },
      async forEach(step, at, channel, options) {
        for await (const v of options ? channel.values(options) : channel)
          await element(step, at)(v, at.scope);
      },
      close: (step, _at, channel) =>
        log(step, channel.close(step.error && new ProgramError(step.error))),
      cancelChannel: (_step, _at, channel) => channel.cancel(),
      withLock: guarded,
      withPermit: guarded,
      complete: (step, _at, deferred) => log(step, deferred.complete(step.value)),
      completeExceptionally: (step, _at, deferred) =>
        log(step, deferred.completeExceptionally(new ProgramError(step.error))),
      async select(step, _at, _, options) {
        const clauses = step.clauses.map((clause, index) =>
          CLAUSES[clause.op](clause, (value) =>
            value === undefined ? index : `${index} ${value}`,
          ),
        );
        log(step, await core.select(clauses, options));
      },

      collect: (step, at, _, options) => build(step.flow, at).collect(element(step, at), options),
      collectLatest: (step, at, _, options) =>
        build(step.flow, at).collectLatest(element(step, at), options),
      first: async (step, at, _, options) => log(step, await build(step.flow, at).first(options)),
      toList: async (step, at, _, options) =>
        log(step, JSON.stringify(await build(step.flow, at).toList(options))),
      emit: (step, at, _, options) => at.emit(10 * at.v + step.value, options),
      ifValue: (step, at) => matches(at.v, step) && run(step.body, at),
      setValue: (step, _at, state) => (state.value = step.value),
      getValue: (step, _at, state) => log(step, state.value),
      emitShared: async (step, _at, shared, options) =>
        log(step, await shared.emit(step.value, options)),
      tryEmit: (step, _at, shared) => log(step, shared.tryEmit(step.value)),
    };

    function addStage(upstream, stage, at) {
      const emitting = (emit, scope) => run(stage.body, { ...at, emit, scope });
      const inner = (v) => build(stage.flow, { ...at, v });
      switch (stage.op) {
        case "flow":
          return flows.flow(emitting);
        case "hot":
          return things.get(stage.id);
        case "merge":
          return flows.merge(...stage.sources.map((source) => build(source.flow, at)));
        case "map":
        case "mapLatest":
          return upstream[stage.op]((v, scope) => body(stage, { ...at, v }, v + stage.add)(scope));
        case "filter":
        case "takeWhile":
          return upstream[stage.op]((v) => !matches(v, stage));
        case "take":
        case "drop":
          return upstream[stage.op](stage.count);
        case "scan":
          return upstream.scan(stage.initial, (sum, v) => sum + v);
        case "distinctUntilChanged":
        case "conflate":
          return upstream[stage.op]();
        case "onStart":
          return upstream.onStart((emit, scope) => (log(stage), emitting(emit, scope)));
        case "onCompletion":
          return upstream.onCompletion((error, emit, scope) => {
            log(stage, error ? format(error) : "ok");
            return error ? undefined : emitting(emit, scope);
          });
        case "catch":
          return upstream.catch(
            (error, emit, scope) => (log(stage, format(error)), emitting(emit, scope)),
          );
        case "retry":
          return upstream.retry(stage.count, (error, scope) => {
            log(stage, format(error));
            return body(stage, at, true)(scope);
          });
        case "buffer":
          return upstream.buffer(stage.capacity, stage.overflow);
        case "debounce":
        case "sample":
          return upstream[stage.op](stage.ms);
        case "zip":
        case "combine":
          return upstream[stage.op](build(stage.flow, at), (a, b) => 100 * a + b);
        case "flatMapConcat":
        case "flatMapLatest":
          return upstream[stage.op](inner);
        case "flatMapMerge":
          return upstream.flatMapMerge(inner, { concurrency: stage.concurrency });
        default:
          throw new Error(`Unknown stage "${stage.op}"`);
      }
    }
    const build = (stages, at) =>
      stages.reduce((upstream, stage) => addStage(upstream, stage, at), undefined);

    const onError = (error) => record(`unhandled ${format(error)}`);
    try {
      await core.coroutineScope((scope) => run(program.steps, { scope, v: 0, locks: [] }), {
        onError,
        ...waitIn(test.scope),
      });
      record("root ok");
      // eslint-disable-next-line @coscope/rethrow-cancellation -- the test goes on after any error
    } catch (error) {
      record(`root ${format(error)}`);
    }
    return trace.sort(([t1, e1], [t2, e2]) => t1 - t2 || Number(e1 > e2) - Number(e1 < e2));
  });
}

/** Runs each line of a case file, and gives the number that passed and a report on each other. */
export async function runCases(text, options?) {
  const failures = [];
  let passed = 0;
  for (const [index, line] of text.split("\n").entries()) {
    if (line.trim() === "") continue;
    let label = `line ${index + 1}`;
    try {
      const { id, program, trace } = JSON.parse(line);
      label = id ?? label;
      const [actual, expected] = [await runProgram(program, options), trace].map((each) =>
        JSON.stringify(each),
      );
      if (actual === expected) passed++;
      else failures.push(`${label}\n  expected ${expected}\n  actual   ${actual}`);
    } catch (error) {
      failures.push(`${label}\n  ${String(error)}`);
    }
  }
  return { passed, failures };
}
