import { setTimeout as sleep } from "node:timers/promises";
import {
  coroutineScope,
  createScope,
  currentScope,
  describeError,
  mapConcurrent,
  retry,
  ScopeClosedError,
  suppressedErrors,
  TimeoutError,
  withTimeout,
  withTimeoutOrNull,
} from "@coscope/core";
import { sql } from "kysely";
import { Client } from "pg";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { seeded } from "../../packages/core/test/seeded.js";
import { errorOf, outcomeOf } from "../../packages/core/test/support.js";
import { kyselyOn } from "../recipes/kysely.js";
import { openPools } from "../recipes/pools.js";
import { transaction } from "../recipes/transaction.js";
import { hasPostgres, startPostgres } from "./postgres-server.js";

describe.runIf(hasPostgres)("a transaction on PostgreSQL", () => {
  let server, admin;
  beforeAll(async () => {
    server = await startPostgres();
    await (admin = new Client(server.config)).connect();
    await admin.query("CREATE TABLE orders (id int)");
  });
  afterAll(async () => {
    await admin.end();
    await server.stop();
  });

  const column = async (text) => (await admin.query({ text, rowMode: "array" })).rows.flat();
  const orders = () => column("SELECT id FROM orders ORDER BY id");
  const sessions = (where) =>
    column(`SELECT pid FROM pg_stat_activity WHERE application_name = 'test' AND ${where}`);
  const busy = () => sessions("state <> 'idle'");
  const untilSleeping = () =>
    vi.waitUntil(async () => (await sessions("wait_event = 'PgSleep'"))[0], { timeout: 10_000 });

  async function setUp(max) {
    await admin.query("TRUNCATE orders");
    const [pool, spare] = openPools({ ...server.config, max });
    pool.options.application_name = "test";
    onTestFinished(() => Promise.all([pool.end(), spare.end()]));
    const removed = vi.fn();
    pool.on("remove", removed);
    return { pool, spare, removed, transact: (work) => transaction(pool, spare, work) };
  }

  const order = (id, seconds) => async (query) => {
    await query("INSERT INTO orders VALUES ($1)", [id]);
    await query("SELECT pg_sleep($1)", [seconds]);
    return id;
  };

  test("commits, gives its result, and rolls back on a failure", async () => {
    const { transact } = await setUp(1);
    expect(await transact(order(1, 0))).toBe(1);
    const failing = (query) => order(2, 0)(query).then(() => query("SELECT 1 / 0"));
    await expect(transact(failing)).rejects.toThrow("division by zero");
    expect([await orders(), await busy()]).toEqual([[1], []]);
  });

  test.for([
    ["pg", order(1, 30)],
    [
      "Kysely",
      async (query) => {
        const db = kyselyOn(query);
        await db.insertInto("orders").values({ id: 1 }).execute();
        await sql`SELECT pg_sleep(30)`.execute(db);
      },
    ],
  ])(
    "that times out and is retried through %s stops on the server, and commits nothing",
    async ([, work]) => {
      const { transact, removed } = await setUp(1);
      const error = await errorOf(
        retry(() => withTimeout(100, () => transact(work)), { backoff: 0 }),
      );
      expect([error, await orders(), await busy()]).toEqual([expect.any(TimeoutError), [], []]);
      await transact((query) => kyselyOn(query).insertInto("orders").values({ id: 2 }).execute());
      expect([await orders(), removed.mock.calls]).toEqual([[2], []]);
    },
  );

  test("gives the server its deadline, for that transaction alone", async () => {
    const { transact } = await setUp(1);
    const limit = async (query) =>
      Number(
        (await query("SELECT setting FROM pg_settings WHERE name = 'statement_timeout'")).rows[0]
          .setting,
      );
    expect(Math.round((await withTimeout(50_000, () => transact(limit))) / 10_000)).toBe(5);
    expect(await transact(limit)).toBe(0);
    await transact((query) => query("SET statement_timeout = '20s'"));
    expect(await withTimeout(50_000, () => transact(limit))).toBe(20_000);
    expect(await withTimeout(10_000, () => transact(limit))).toBeLessThan(11_000);
  });

  test("is stopped while the pool is exhausted, and so is one that waits for a connection", async () => {
    const { transact, pool } = await setUp(1);
    const owned = createScope();
    const running = owned.launch(() => transact(order(1, 50)));
    await untilSleeping();
    expect(await withTimeoutOrNull(20, () => transact(order(2, 0)))).toBe(null);
    await owned.close();
    expect(await outcomeOf(running)).toMatchObject({ status: "cancelled" });
    expect(suppressedErrors(owned.signal.reason).map((error) => error.code)).toEqual(["57014"]);
    expect([await transact(order(3, 0)), await orders(), pool.idleCount]).toEqual([3, [3], 1]);
  });

  test("refuses a query that comes after its end, however it ended", async () => {
    const { transact } = await setUp(1);
    const late = [];
    const keep = (query) => void late.push(() => query("INSERT INTO orders VALUES (9)"));
    await transact(async (query) => keep(query));
    await withTimeoutOrNull(200, () => transact((query) => (keep(query), order(1, 30)(query))));
    const errors = await Promise.all(late.map((send) => errorOf(send())));
    expect(errors).toEqual([
      expect.any(ScopeClosedError),
      expect.objectContaining({ name: "CancellationError" }),
    ]);
    expect(await orders()).toEqual([]);
  });

  test("with many queries at once cancels only the one that runs", async () => {
    const { transact, spare } = await setUp(1);
    const cancels = vi.spyOn(spare, "query");
    const owned = createScope();
    owned.launch(() =>
      transact((query) => mapConcurrent(Array(50).fill(), () => query("SELECT pg_sleep(30)"))),
    );
    await untilSleeping();
    await owned.close();
    expect([cancels.mock.calls.length, await busy()]).toEqual([1, []]);
  });

  test("takes an isolation level under a deadline", async () => {
    const { transact } = await setUp(1);
    const work = (query) =>
      query("SET TRANSACTION ISOLATION LEVEL SERIALIZABLE").then(() =>
        query("SHOW transaction_isolation"),
      );
    const { rows } = await withTimeout(50_000, () => transact(work));
    expect(rows).toEqual([{ transaction_isolation: "serializable" }]);
  });

  test("that is cancelled gives up its session's locks", async () => {
    const { transact } = await setUp(1);
    const owned = createScope();
    owned.launch(() => transact((query) => query("SELECT pg_advisory_lock(1), pg_sleep(30)")));
    await untilSleeping();
    const locks = () => column("SELECT objid FROM pg_locks WHERE locktype = 'advisory'");
    expect(await locks()).toEqual([1]);
    await owned.close();
    expect(await locks()).toEqual([]);
  });

  test("in which a query was cut short does not pass for committed", async () => {
    const { transact } = await setUp(1);
    const work = (query) => withTimeoutOrNull(200, () => order(1, 30)(query));
    await expect(transact(work)).rejects.toThrow("A query in it had failed");
    expect(await orders()).toEqual([]);
  });

  test("whose connection dies has both errors, and leaves the pool fit for use", async () => {
    vi.spyOn(console, "warn").mockImplementation(() => {});
    const { transact, removed } = await setUp(1);
    const failure = errorOf(transact(order(1, 50)));
    await admin.query("SELECT pg_terminate_backend($1)", [await untilSleeping()]);
    expect(describeError(await failure)).toMatch(
      /administrator command[^]*Suppressed: Error: .*onnection/,
    );
    expect([await transact(order(2, 0)), await orders()]).toEqual([2, [2]]);
    await vi.waitFor(() => expect(removed).toHaveBeenCalledOnce());
  });

  test(
    "leaves no query, loses no connection and sends no COMMIT under 1,000 cancellations",
    { tags: "long", timeout: 300_000 },
    async () => {
      const { transact, pool, removed } = await setUp(5);
      const random = seeded(1);
      const [commits, wrongs, stages] = [new Set(), [], new Set()];
      const ids = new WeakMap();
      pool.on("release", (_, client) => client.readyForQuery || wrongs.push("a busy release"));
      pool.on("connect", (client) => {
        const send = client.query.bind(client);
        client.query = (text, values) => {
          let { job } = currentScope();
          while (!ids.has(job)) job = job.parent;
          if (text === "COMMIT" && job.isCancelled) wrongs.push("a COMMIT after a cancellation");
          if (text === "COMMIT") commits.add(ids.get(job));
          return send(text, values).finally(() => job.isCancelled && stages.add(text.slice(0, 6)));
        };
      });
      let [cancelled, next] = [0, 0];
      const completed = [];
      async function attempt(id) {
        const body = async (scope) => {
          ids.set(scope.job, id);
          // eslint-disable-next-line @coscope/no-floating-work -- the test drops it on purpose
          void sleep(random(15)).then(() => scope.cancel());
          return transact(order(id, random(3) ? random(3) / 1000 : 5));
        };
        await coroutineScope(body).then(
          () => completed.push(id),
          (error) => (error.name === "CancellationError" ? cancelled++ : wrongs.push(error)),
        );
      }
      const client = async () => {
        while (cancelled < 1000) await attempt(next++);
      };
      await mapConcurrent(Array(6).fill(), client);
      await vi.waitUntil(() => pool.idleCount === 5);
      expect([wrongs, await busy(), removed.mock.calls]).toEqual([[], [], []]);
      const stored = await orders();
      expect([
        stored.filter((id) => !commits.has(id)),
        completed.filter((id) => !stored.includes(id)),
      ]).toEqual([[], []]);
      expect([...stages]).toEqual(expect.arrayContaining(["BEGIN", "INSERT", "SELECT"]));
    },
  );
});
