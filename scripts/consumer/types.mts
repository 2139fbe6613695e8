// What a user's compiler makes of the installed packages. It is only type-checked.
import { createCache, createSyncCache, failed, memoize } from "@coscope/cache";
import { richJson } from "@coscope/cache/codec";
import { redisTier } from "@coscope/cache/redis";
import {
  all,
  allSettled,
  awaitAll,
  Channel,
  CompletableDeferred,
  coroutine,
  coroutineScope,
  createScope,
  onReceive,
  onTimeout,
  race,
  select,
  withTimeoutOrNull,
} from "@coscope/core";
import { fromOperation, toOperation } from "@coscope/core/effection";
import { flowOf, merge, MutableStateFlow, type Flow } from "@coscope/core/flow";
import { main } from "@coscope/core/main";
import { runTest } from "@coscope/core/test";
import { createClient } from "redis";

type Same<A, B> =
  (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/** `typeOf(x).is<T>(true)` compiles only if `x` has exactly the type `T`. */
declare function typeOf<Actual>(value: Actual): {
  is<Expected>(same: Same<Actual, Expected>): void;
};

// In a function, because it is also checked as CommonJS.
export async function use(): Promise<void> {
  await using owned = createScope();
  const text = owned.async(async () => "text");
  typeOf(await text).is<string>(true);
  typeOf(await awaitAll([text, owned.async(() => 1 + 1)])).is<[string, number]>(true);
  typeOf(await all([async () => 1 + 1, ({ isActive }) => isActive])).is<[number, boolean]>(true);
  typeOf(await allSettled([() => String(1)])).is<[PromiseSettledResult<string>]>(true);
  typeOf(await race([() => 1 + 1, async ({ job }) => String(job.name)])).is<number | string>(true);
  typeOf(await withTimeoutOrNull(1, () => new CompletableDeferred<Date>())).is<Date | null>(true);
  typeOf(await coroutine((_scope, n: number) => [n])(1)).is<number[]>(true);
  typeOf(await select([onReceive(new Channel<Date>()), onTimeout(1, () => null)])).is<Date | null>(
    true,
  );
  typeOf(await runTest((test) => test.now)).is<number>(true);
  typeOf(
    await coroutineScope(
      fromOperation(function* () {
        return yield* toOperation(async () => 1 + 1);
      }),
    ),
  ).is<number>(true);
  await main((scope) => scope.launch(() => {}));

  const mixed = merge(flowOf(1), new MutableStateFlow("a"));
  typeOf(mixed).is<Flow<number | string>>(true);
  typeOf(mixed.filter((each) => typeof each === "string").map(async (each) => each.length)).is<
    Flow<number>
  >(true);
  typeOf(await flowOf(1).zip(flowOf("a")).chunked(2).first()).is<[number, string][]>(true);
  typeOf(await flowOf(1).reduce((a, b) => a + b)).is<number>(true);

  interface User {
    name: string;
  }
  const users = createCache({
    load: async (id: string, { signal }): Promise<User> => ({ name: id + signal.aborted }),
    maximumWeight: 100,
    weigher: (_id, user) => user.name.length,
    shared: redisTier({ client: createClient(), prefix: "users" }),
  });
  typeOf(await users.get("ada")).is<User>(true);
  typeOf(await users.get("ada", { scope: owned })).is<User>(true);
  const dates = createCache({
    load: (ms: number) => new Date(ms),
    shared: redisTier({ client: createClient(), prefix: "dates", codec: richJson }),
  });
  typeOf(await dates.get(1, { expireAfterWrite: 5, timeout: 5 })).is<Date>(true);
  const tier = redisTier({ client: createClient(), prefix: "dates", codec: richJson });
  createCache<number, Date>({ shared: tier });
  const named = createCache({
    loadAll: async (ids: string[]) =>
      new Map(ids.map((id) => [id, id ? { name: id } : failed(id)])),
  });
  typeOf(await named.get("ada")).is<User | undefined>(true);
  memoize(async (id: number) => id, {
    keyOf(this: User, id) {
      return this.name + id;
    },
  });
  memoize(
    async function (this: User, id: number) {
      return this.name + id;
    },
    {
      keyOf(id) {
        return this.name + id;
      },
    },
  );
  users.getIfPresent("ada") satisfies User | undefined;
  typeOf(await createCache<string, User>().get("ada")).is<User | undefined>(true);
  (await createCache<string, User>().get("ada", () => ({ name: "" }))) satisfies User;
  typeOf(
    await createCache({ load: (id: number): User | undefined => [{ name: "" }][id] }).get(1),
  ).is<User | undefined>(true);
  typeOf(createSyncCache({ load: (source: string) => new RegExp(source) }).get("a")).is<RegExp>(
    true,
  );
  // @ts-expect-error A key must be of the loader's type.
  await users.get(1);
  // @ts-expect-error An unknown option is refused.
  createCache({ ttl: 1 });

  await withTimeoutOrNull(1, () => new Date(), {
    onDiscard: (late) => typeOf(late).is<Date>(true),
  });
  await race([() => 1, () => new Date()], {
    onDiscard: (lost) => typeOf(lost).is<number | Date>(true),
  });
}
