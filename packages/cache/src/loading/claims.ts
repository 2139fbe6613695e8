import type { Scope } from "@coscope/core";
import type { Timed } from "../front/change-sink.js";
import { isFailed } from "../store/failed.js";
import type { AsyncKeys, AsyncLoad } from "./call.js";
import type { Claim, Found, Tier } from "./shared-tier.js";

/** The runner's steps, which a shared tier takes for some loads now and for others later. */
export interface Settler<K, V> {
  /** Runs the loader, which gives each of `loads` its `value`. */
  invoke(loads: AsyncLoad<K, V>[], scope: Scope): Promise<unknown>;
  adopt(load: AsyncLoad<K, V>, found: Found<V>): void;
  succeed(load: AsyncLoad<K, V>, entry: Timed<V> | undefined): void;
  failIfMarked(load: AsyncLoad<K, V>): void;
}

/** Shows `loads` to the tier as claims, and settles each as the tier decides. */
export async function loadThroughTier<K, V>(
  keys: AsyncKeys<K, V>,
  tier: Tier<V>,
  loads: AsyncLoad<K, V>[],
  scope: Scope,
  settler: Settler<K, V>,
): Promise<void> {
  const { store } = keys;
  const loaded = new Map<AsyncLoad<K, V>, Timed<V> | undefined>();
  const marked = new Set<AsyncLoad<K, V>>();
  const fail = (load: AsyncLoad<K, V>): unknown =>
    marked.delete(load) && settler.failIfMarked(load);
  const loadOf = new Map<Claim<V>, AsyncLoad<K, V>>();
  for (const load of loads) {
    const claim: Claim<V> = {
      id: load.id,
      key: load.key,
      isRefresh: load.isRefresh,
      maxAge: load.maxAge ?? Infinity,
      isCurrent: () => !load.beatenBy && !marked.has(load),
      holdsKeyFor: () => (load.old === undefined ? Infinity : store.lifeOf(load.id)),
      adopt: (found) => {
        settler.adopt(load, found);
        store.settle();
      },
      finish: (isKept) => {
        if (marked.has(load)) return void Promise.resolve(load).then(fail);
        const entry = loaded.get(load);
        if (!isKept) load.beatenBy ??= "explicit";
        loaded.delete(load);
        settler.succeed(load, entry);
        store.settle();
      },
    };
    loadOf.set(claim, load);
  }
  const produce = async (claims: Claim<V>[], own: Scope): Promise<(Timed<V> | undefined)[]> => {
    const some = claims.map((claim) => loadOf.get(claim) as AsyncLoad<K, V>);
    await settler.invoke(some, own);
    return some.map((load) => {
      const { value } = load;
      // It fails only after the others have been stored. Until then, the tier must share nothing for it.
      if (isFailed(value)) marked.add(load);
      if (store.tags) keys.checkUnchanged(load);
      const entry =
        value === undefined || isFailed(value)
          ? undefined
          : {
              value,
              lifespan: load.terms?.lifespan ?? store.lifespan(load.id, load.key, value),
              isOwn: load.terms?.isOwn ?? false,
              tags: store.tagsFor(load.key, value),
            };
      keys.vet(load, entry?.tags);
      loaded.set(load, entry);
      return entry;
    });
  };
  try {
    await tier.load([...loadOf.keys()], produce, scope);
  } finally {
    marked.forEach(fail);
    for (const [load, entry] of loaded) keys.discard(load, entry?.value);
  }
}
