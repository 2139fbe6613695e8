// A body that ignores its cancellation, in a process that has other work for the given time.
import { withTimeout } from "@coscope/core";

const deaf = () => new Promise(() => {});
void withTimeout(1, deaf);
setTimeout(() => {}, Number(process.argv[2]));
