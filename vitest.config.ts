import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  resolve: {
    // Tests run on the source, so that they need no build.
    alias: [
      { find: /^@coscope\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@coscope\/(\w+)\/(\w+)$/, replacement: `${packages}/$1/src/$2/index.ts` },
    ],
  },
  test: {
    include: ["packages/*/test/**/*.test.ts", "examples/test/*.test.ts"],
    globalSetup: ["packages/cache/test/redis-setup.ts", "examples/test/postgres-setup.ts"],
    // Many tests wait for servers and processes, so two cores can take two files.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    tags: [{ name: "long", description: "Runs only with LONG=1.", skip: process.env.LONG !== "1" }],
    execArgv: ["--expose-gc"],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    restoreMocks: true,
  },
});
