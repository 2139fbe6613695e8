/**
 * The errors that are attached to a failure. One error object, such as a cached one, may fail scope
 * after scope. So what one failure attaches is a batch, which goes up the tree with it and is retired
 * when it stops there, and an error keeps only its latest retired batches.
 */
import { protocolKey } from "../host/shared.js";
import { HAS_SUPPRESSED } from "../job/flags.js";
import type { JobNode } from "../job/job-node.js";

// An enumerable symbol: `console.log` prints it, and `JSON.stringify` never meets its cycles.
const SUPPRESSED = /* @__PURE__ */ protocolKey("suppressed");
const BATCHES_KEPT = 16;

type Carrier = Partial<Record<symbol, Set<unknown>>> | null | undefined;
type Batch = unknown[];

/** For each attached error, how many batches it is in; and the retired ones, oldest first. */
const ledgers = /* @__PURE__ */ new WeakMap<
  object,
  { readonly counts: Map<unknown, number>; readonly retired: Batch[] }
>();

/** The batches that have come up to a job, by their failure, and the failure that came last. */
const arrivals = /* @__PURE__ */ new WeakMap<
  JobNode,
  { readonly batches: Map<unknown, Batch>; last?: unknown }
>();

/** Attaches each of `laters` to `first`, and gives them back if `first` is a primitive or frozen. */
function attachAll(first: unknown, laters: Batch, batch: Batch): Batch {
  if (laters.length === 0) return laters;
  try {
    const attached = ((first as NonNullable<Carrier>)[SUPPRESSED] ??= new Set());
    const ledger = ledgers.get(attached) ?? { counts: new Map<unknown, number>(), retired: [] };
    ledgers.set(attached, ledger);
    for (const later of laters) {
      attached.add(later);
      batch.push(later);
      ledger.counts.set(later, (ledger.counts.get(later) ?? 0) + 1);
    }
    return [];
  } catch {
    return laters;
  }
}

function retire(first: unknown, batch: Batch | undefined): void {
  if (!batch?.length) return;
  const attached = (first as Carrier)?.[SUPPRESSED] as Set<unknown>;
  const ledger = ledgers.get(attached);
  if (!ledger || ledger.retired.push(batch) <= BATCHES_KEPT) return;
  for (const later of ledger.retired.shift() as Batch) {
    const count = (ledger.counts.get(later) as number) - 1;
    if (count > 0) ledger.counts.set(later, count);
    else {
      ledger.counts.delete(later);
      attached.delete(later);
    }
  }
}

/** Attaches `laters` to `first`. Returns false if `first` is a primitive or frozen. */
export function suppressAll(first: unknown, laters: readonly unknown[]): boolean {
  const batch: Batch = [];
  const others = laters.filter((later) => !Object.is(first, later));
  const isAttached = attachAll(first, others, batch).length === 0;
  retire(first, batch);
  return isAttached;
}

export function suppress(first: unknown, later: unknown): boolean {
  return suppressAll(first, [later]);
}

const batchOf = /* @__PURE__ */ new WeakMap<object, Batch>();

/**
 * `suppress` for a `first` that a whole subtree shares, on the one `occasion`. However many of its
 * jobs attach something, that counts as one failure, so none of it is pushed out.
 */
export function suppressOn(occasion: object, first: unknown, later: unknown): boolean {
  const known = batchOf.get(occasion);
  const batch = known ?? [];
  if (attachAll(first, [later], batch).length > 0) return false;
  batchOf.set(occasion, batch);
  if (!known) retire(first, batch);
  return true;
}

/** For a job that completes: attaches its later failures to its first, and gives those it cannot. */
export function gatherFailures(job: JobNode): unknown[] {
  const [first, ...laters] = job.failures ?? [];
  let batch: Batch = [];
  for (const [error, arrived] of arrivals.get(job)?.batches ?? []) {
    if (job.failures && error === first) batch = arrived;
    else retire(error, arrived);
  }
  arrivals.delete(job);
  const refused = attachAll(first, laters, batch);
  if (job.parent && batch.length > 0) passUp(job.parent, first, batch);
  else retire(first, batch);
  return refused;
}

function passUp(parent: JobNode, first: unknown, batch: Batch): void {
  const arrived = arrivals.get(parent) ?? { batches: new Map<unknown, Batch>() };
  const { batches, last } = arrived;
  // The parent has gone on without failing, so it caught the last failure or supervised it.
  if (!parent.failures?.has(last)) {
    retire(last, batches.get(last));
    batches.delete(last);
  }
  const [small, large] = [batches.get(first) ?? [], batch].sort((a, b) => a.length - b.length);
  for (const later of small) large.push(later);
  batches.set((arrived.last = first), large);
  arrivals.set(parent, arrived);
  parent.flags |= HAS_SUPPRESSED;
}

/**
 * The failures that came after `error` in the same scope, oldest first. Each may have suppressed
 * errors of its own. Gives an empty array for anything else. An error object that fails scope after
 * scope keeps those of its last 16 failures or so.
 */
export function suppressedErrors(error: unknown): unknown[] {
  return [...((error as Carrier)?.[SUPPRESSED] ?? [])];
}
