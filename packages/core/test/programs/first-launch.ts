// The very first job of a process is launched before the runtime's async hooks are on.
import { createScope, currentScope, delay } from "@coscope/core";

const scope = createScope();
scope.launch(() => delay(60_000));
await delay(10);
console.log(currentScope());
await scope.close();
await delay(1);
