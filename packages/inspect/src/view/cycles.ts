/** Jobs that wait for each other. */
import type { JobSnapshot, WaitSnapshot } from "@coscope/core";
import type { Tree } from "./groups.js";
import { inSlices } from "./slices.js";

/** `job` cannot go on until `to` does. Without a `wait`, `to` is a child that it waits for. */
export interface Edge {
  readonly job: JobSnapshot;
  readonly to: JobSnapshot;
  readonly wait?: WaitSnapshot;
}

/** Only the waits that `counts` accepts are followed. */
export async function cyclesIn(
  tree: Tree,
  counts: (wait: WaitSnapshot) => boolean,
): Promise<Edge[][]> {
  const [edges, starts] = [new Map<JobSnapshot, Edge[]>(), [] as JobSnapshot[]];
  const add = (edge: Edge): unknown =>
    edges.get(edge.job)?.push(edge) ?? edges.set(edge.job, [edge]);
  const holders = new Set<number | undefined>();
  await inSlices(tree.list, (job) => {
    for (const wait of job.waits) {
      const to = tree.jobs.get(wait.holderId ?? wait.jobId ?? 0);
      if (!to || !counts(wait)) continue;
      add({ job, to, wait });
      starts.push(job);
      holders.add(wait.holderId);
    }
  });
  if (starts.length === 0) return [];
  await inSlices(tree.list, (job) => {
    const parent = tree.parentOf(job);
    if (!parent || job.traits?.includes("daemon")) return;
    // Whoever waits for a job waits for its children too. But a holder can free its lock while they run on.
    if (job.isAwaited || parent.hasBodyEnded || !holders.has(parent.id))
      add({ job: parent, to: job });
  });

  const cycles: Edge[][] = [];
  await inSlices(starts, (start) => {
    // Depth first, with a list for a stack. Each edge is taken once in all.
    const [path, depths] = [[] as Edge[], new Map([[start, 0]])];
    for (let job: JobSnapshot | undefined = start; job;) {
      const edge: Edge | undefined = edges.get(job)?.pop();
      const depth = edge && depths.get(edge.to);
      if (!edge) {
        depths.delete(job);
        job = path.pop()?.job;
      } else if (depth !== undefined) cycles.push([...path.slice(depth), edge]);
      else depths.set((job = edge.to), path.push(edge));
    }
  });
  return cycles;
}
