import { createScope } from "@coscope/core";

/**
 * Runs `work(ms)`, which awaits something and then calls `delay(ms)`, in two jobs and in none. The first
 * job is cancelled on the way, so the right result is "cancelled, done, done".
 */
export async function probe(work) {
  const scope = createScope();
  const outcomeOf = (ms) =>
    work(ms).then(
      () => "done",
      (error) => (error.name === "CancellationError" ? "cancelled" : String(error)),
    );
  const outcomes = [];
  const [first] = [0, 1].map((index) =>
    scope.launch(() => (outcomes[index] = outcomeOf(index === 0 ? 3000 : 200))),
  );
  outcomes[2] = outcomeOf(200);
  await new Promise((resolve) => setTimeout(resolve, 100));
  first.cancel();
  return (await Promise.all(outcomes)).join(", ");
}
