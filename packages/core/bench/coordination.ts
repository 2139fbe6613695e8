import { timed, type Row } from "../../../scripts/bench/row.js";

const CONTENDING_JOBS = 100;

export const coordinationRows: Row[] = [
  {
    id: "ping-pong",
    title: "Channel ping-pong between two jobs, per round trip",
    unit: "ns",
    size: 100_000,
    targets: { effect: 1 },
    contenders: {
      async coscope(trips) {
        const { Channel, coroutineScope } = await import("@coscope/core");
        return timed(trips, () =>
          coroutineScope(async (scope) => {
            const ping = new Channel<number>({ capacity: 1 });
            const pong = new Channel<number>({ capacity: 1 });
            scope.launch(async () => {
              for (let n = 0; n < trips; n++) await pong.send((await ping.receive()) + 1);
            });
            let ball = 0;
            while (ball < trips) {
              await ping.send(ball);
              ball = await pong.receive();
            }
            return ball;
          }),
        );
      },
      async effect(trips) {
        const { Effect, Queue } = await import("effect");
        const program = Effect.gen(function* () {
          const ping = yield* Queue.bounded<number>(1);
          const pong = yield* Queue.bounded<number>(1);
          yield* Effect.forkChild(
            Effect.gen(function* () {
              for (let n = 0; n < trips; n++)
                yield* Queue.offer(pong, (yield* Queue.take(ping)) + 1);
            }),
          );
          let ball = 0;
          while (ball < trips) {
            yield* Queue.offer(ping, ball);
            ball = yield* Queue.take(pong);
          }
          return ball;
        });
        return timed(trips, () => Effect.runPromise(program));
      },
    },
  },
  {
    id: "mutex",
    title: `A mutex that ${CONTENDING_JOBS} jobs contend for and hold across an await, per section`,
    unit: "ns",
    size: 100_000,
    targets: { effect: 1 },
    contenders: {
      async coscope(sections) {
        const { coroutineScope, Mutex } = await import("@coscope/core");
        const mutex = new Mutex();
        let count = 0;
        const increment = async (): Promise<void> => {
          count = await Promise.resolve(count + 1);
        };
        const worker = async (): Promise<void> => {
          for (let n = 0; n < sections / CONTENDING_JOBS; n++) await mutex.withLock(increment);
        };
        return timed(sections, async () => {
          await coroutineScope((scope) => {
            for (let n = 0; n < CONTENDING_JOBS; n++) scope.launch(worker);
          });
          return count;
        });
      },
      async effect(sections) {
        const { Effect, Semaphore } = await import("effect");
        const mutex = Semaphore.makeUnsafe(1);
        let count = 0;
        const increment = Effect.gen(function* () {
          count = yield* Effect.promise(() => Promise.resolve(count + 1));
        });
        const worker = Effect.gen(function* () {
          for (let n = 0; n < sections / CONTENDING_JOBS; n++) yield* mutex.withPermit(increment);
        });
        const workers = Array.from({ length: CONTENDING_JOBS }, () => worker);
        return timed(sections, async () => {
          await Effect.runPromise(Effect.all(workers, { concurrency: "unbounded", discard: true }));
          return count;
        });
      },
    },
  },
];
