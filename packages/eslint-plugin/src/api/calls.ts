/**
 * What the rules know of Coscope's API. A value's type is a name such as "Scope", and a member's is a
 * path such as "Scope.launch". The exports of all the packages are members of "coscope".
 */

/** The job in which a callback runs. */
export type JobKind =
  /** One of its own, which a child's failure fails. */
  | "own"
  /** One of its own, which a child's failure may not fail. */
  | "supervising"
  /** One that it may share with the code around it. */
  | "shared"
  /** One that the cancellation around it does not reach. */
  | "shielded"
  /** That of the call. */
  | "caller's"
  | "none";

export interface Callback {
  readonly job: JobKind;
  /** The types of its parameters, with "" for one that is not ours. */
  readonly parameters: readonly string[];
}

export interface Signature {
  /** "Wait" is the promise of a wait, and "Opened" that of a scope, which is a wait too. */
  readonly gives?: string;
  /** By where they stand: "0" is the first argument, "0[]" an element of it, and "0.load" a property. */
  readonly callbacks?: Readonly<Record<string, Callback>>;
}

const callback = (job: JobKind, ...parameters: string[]): Callback => ({ job, parameters });
const BODY = callback("own", "Scope");
const CLEANUP = callback("shielded", "Scope");
const SECTION = callback("caller's");
const LOADER = callback("own", "", "Scope");
const HANDLER = callback("own");
const ON_ELEMENT = callback("shared", "", "Scope");

const opens = (callbacks: Signature["callbacks"]): Signature => ({ gives: "Opened", callbacks });
const waits = (callbacks?: Signature["callbacks"]): Signature => ({ gives: "Wait", callbacks });
const flows = (callbacks?: Signature["callbacks"]): Signature => ({ gives: "Flow", callbacks });

/** By type. A key may name several members. */
const MEMBERS: Record<string, Record<string, Signature>> = {
  coscope: {
    "coroutineScope retry": opens({ 0: BODY }),
    supervisorScope: opens({ 0: callback("supervising", "Scope") }),
    "withTimeout withTimeoutOrNull withSpan": opens({ 1: BODY }),
    "all allSettled any race": opens({ "0[]": BODY }),
    mapConcurrent: opens({ 1: LOADER }),
    supervise: opens({ "0[].run": BODY }),
    interruptible: opens({ 0: callback("own", "Signal"), "1.interrupt": callback("shielded") }),
    nonCancellable: { callbacks: { 0: CLEANUP } },
    coroutine: { gives: "Coroutine", callbacks: { 0: BODY } },
    "main useScopeEffect toOperation fromOperation": { callbacks: { 0: BODY } },
    "runTest explore": { callbacks: { 0: callback("own", "TestContext") } },
    restartable: { gives: "Restartable", callbacks: { 1: BODY } },
    detached: { callbacks: { 0: callback("none") } },
    "delay yieldNow awaitCancellation suspendCancellable cancellable": waits(),
    "joinAll awaitAll select emitAll": waits(),
    "createScope currentScope useScope": { gives: "Scope" },
    currentSignal: { gives: "Signal" },
    once: { gives: "Waiter", callbacks: { 0: BODY } },
    memoize: { gives: "Waiter", callbacks: { 0: HANDLER } },
    produce: { gives: "Channel", callbacks: { 1: callback("own", "Send", "Scope") } },
    Channel: { gives: "Channel" },
    Mutex: { gives: "Mutex" },
    "Semaphore RateLimiter": { gives: "Permits" },
    Condition: { gives: "Condition" },
    CompletableDeferred: { gives: "Deferred" },
    createRequests: { gives: "Requests" },
    createCache: {
      gives: "Cache",
      callbacks: {
        "0.load": LOADER,
        "0.loadAll": LOADER,
        "0.reload": callback("own", "", "", "Scope"),
      },
    },
    flow: flows({ 0: callback("shared", "Send", "Scope") }),
    channelFlow: flows({ 0: callback("own", "Send", "Scope") }),
    callbackFlow: flows({ 0: callback("own", "Channel", "Scope") }),
    "flowOf flowFrom fromEvent interval merge concat combine emptyFlow": flows(),
    "shareIn stateIn MutableSharedFlow MutableStateFlow": flows(),
  },
  Scope: {
    launch: { gives: "Job", callbacks: { 0: BODY } },
    async: { gives: "Deferred", callbacks: { 0: BODY } },
    launchService: waits({ 0: BODY }),
    handler: { callbacks: { 0: BODY } },
    "defer onCancel": { callbacks: { 0: CLEANUP } },
    drain: waits(),
  },
  TestContext: { cancelAnywhere: opens({ 0: BODY }) },
  Job: { "join cancelAndJoin": waits() },
  Deferred: { "await join cancelAndJoin": waits() },
  Restartable: { "stop restart": waits() },
  Channel: { "send receive receiveCatching": waits(), values: { gives: "Channel" } },
  Mutex: { lock: waits(), withLock: waits({ 0: SECTION }) },
  Permits: { acquire: waits(), withPermit: waits({ 0: SECTION }) },
  Condition: { wait: waits() },
  Cache: { "get getAll": waits({ 1: LOADER }), "refresh flush": waits() },
  Requests: { "node fetch upgrade": { callbacks: { 0: HANDLER } } },
  Flow: {
    "map mapNotNull filter onEach takeWhile dropWhile flatMapConcat": flows({ 0: ON_ELEMENT }),
    "mapLatest mapConcurrent flatMapFirst flatMapLatest flatMapMerge": flows({ 0: LOADER }),
    "transform transformWhile": flows({ 0: callback("shared", "", "Send", "Scope") }),
    transformLatest: flows({ 0: callback("own", "", "Send", "Scope") }),
    "onStart onEmpty": flows({ 0: callback("shared", "Send", "Scope") }),
    "take drop scan runningReduce filterNotNull withIndex pairwise chunked": flows(),
    "distinctUntilChanged distinctUntilChangedBy onCompletion catch retry retryWhen": flows(),
    "buffer conflate zip combine withLatestFrom takeUntil debounce throttle sample timeout":
      flows(),
    "collect first firstOrNull count any all none": waits({ 0: ON_ELEMENT }),
    collectLatest: waits({ 0: LOADER }),
    "last single toList reduce fold emit": waits(),
    launchIn: { gives: "Job" },
    "produceIn values": { gives: "Channel" },
  },
};

/** By the type of what is called, with `new` or without. */
export const CALLS: ReadonlyMap<string, Signature> = new Map([
  ...Object.entries(MEMBERS).flatMap(([type, members]) =>
    Object.entries(members).flatMap(([names, signature]) =>
      names.split(" ").map((name) => [`${type}.${name}`, signature] as const),
    ),
  ),
  ["Send", waits()],
  ["Waiter", waits()],
  ["Coroutine", opens({})],
]);

/** The members that are values of ours in their own right. */
export const PROPERTIES: ReadonlyMap<string, string> = new Map([
  ["Scope.signal", "Signal"],
  ["TestContext.scope", "Scope"],
  ["coscope.default", "coscope"],
]);

/** What a declared type of ours means here. */
export const TYPES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Scope: "Scope OwnedScope ComponentScope",
    Job: "Job",
    Deferred: "Deferred CompletableDeferred",
    Channel: "Channel SendChannel ReceiveChannel",
    Mutex: "Mutex",
    Permits: "Semaphore RateLimiter",
    Condition: "Condition",
    Flow: "Flow SharedFlow StateFlow MutableSharedFlow MutableStateFlow",
    Send: "Send Emit",
    Cache: "Cache",
    Requests: "Requests",
    Restartable: "Restartable",
    TestContext: "TestContext",
    Body: "Body",
    Loader: "Loader BulkLoader",
  }).flatMap(([type, names]) => names.split(" ").map((name) => [`coscope.${name}`, type] as const)),
);

/** For a function in a variable that is declared with one of these. */
export const CALLBACK_TYPES: ReadonlyMap<string, Callback> = new Map([
  ["Body", callback("supervising", "Scope")],
  ["Loader", LOADER],
]);
