import { cured, testRule } from "../support.js";

testRule("no-lossy-timeout", {
  valid: [
    `const c = new Channel(); c.receive({ timeout: 1 })`,
    `const c = new Channel(); withTimeout(1, () => c.send(1))`,
    `const c = new Channel(); withTimeout(1, async () => { use(await c.receive()) })`,
    `const c = new Channel(); withTimeout(1, () => c.receive(), { onDiscard })`,
    `withTimeout(1, () => pool.acquire())`,
    `withTimeout(1, () => new Mutex().withLock(run))`,
  ],
  invalid: [
    `const c = new Channel(); withTimeout(5, async () => { await c.receive() })`,
    `/* ts */ const c = new Channel(); withTimeout(5, () => c.receive() as Promise<string>)`,
    `const c = new Channel(); withTimeout(5, () => c?.receive())`,
    `const c = new Channel(); withTimeout((log(), 5), () => c.receive())`,
    `const c = new Channel(); withTimeout(5, /* why */ () => c.receive())`,
    cured(
      `const c = new Channel(); withTimeout(1, () => c.receive())`,
      `const c = new Channel(); c.receive({ timeout: 1 })`,
    ),
    cured(
      `const m = new Mutex(); withTimeout(timeout, async () => { await m.lock() })`,
      `const m = new Mutex(); m.lock({ timeout })`,
    ),
    cured(
      `const r = new RateLimiter({}); withTimeout(1, () => r.acquire({ permits: 2 }))`,
      `const r = new RateLimiter({}); r.acquire({ permits: 2, timeout: 1 })`,
    ),
    `const s = new Semaphore(1); withTimeoutOrNull(1, () => s.acquire())`,
    `withTimeout(1, (scope) => unknown.receive({ scope }))`,
  ],
});
