/** What the page puts at the top. */
import type { JobSnapshot, WaitSnapshot } from "@coscope/core";
import { holdUpOf, type Group, type Grouping, type Tree } from "./groups.js";
import { inSlices } from "./slices.js";
import { durationOf, type Trouble } from "./view.js";

/** A cleanup may take a moment, and a job may wait for a lock that another of its own calls is about to free. */
const PATIENCE = 2000;
const MOST_OF_A_KIND = 5;
const MOST_LINES = 6;

/** `age` is unknown for what began before the inspector did, which has been up for `uptime`. */
function isOld(age: number | undefined, uptime: number): boolean {
  return (age ?? uptime) >= PATIENCE;
}

interface Edge {
  readonly job: JobSnapshot;
  readonly wait: WaitSnapshot;
}

/** For each job that holds a lock, a wait for a lock that holds it up: its own, or one in a scope that it awaits. */
async function edgesOf(tree: Tree, uptime: number): Promise<Map<number, Edge>> {
  const [waits, holders] = [[] as Edge[], new Set<number>()];
  await inSlices(tree.list, (job) => {
    for (const wait of job.waits) {
      if (wait.holderId === undefined || !isOld(wait.age, uptime)) continue;
      waits.push({ job, wait });
      holders.add(wait.holderId);
    }
  });
  const [edges, seen] = [new Map<number, Edge>(), new Set<JobSnapshot>()];
  await inSlices(waits, (edge) => {
    let isAwaited = true;
    for (
      let job: JobSnapshot | undefined = edge.job;
      job && !seen.has(job);
      job = tree.parentOf(job)
    ) {
      if (isAwaited) seen.add(job);
      if (isAwaited && holders.has(job.id)) edges.set(job.id, edge);
      if (job.traits?.includes("daemon")) break;
      isAwaited = !!job.isAwaited;
    }
  });
  return edges;
}

async function deadlocksIn(tree: Tree, { ofJob }: Grouping, uptime: number): Promise<Trouble[]> {
  const [edges, done, troubles] = [await edgesOf(tree, uptime), new Set<number>(), [] as Trouble[]];
  for (const first of edges.keys()) {
    const path: number[] = [];
    let id: number | undefined = first;
    for (; id !== undefined && !done.has(id); id = edges.get(id)?.wait.holderId)
      done.add((path[path.length] = id));
    if (id === undefined || !path.includes(id)) continue;
    const cycle = path.slice(path.indexOf(id)).flatMap((each) => edges.get(each) ?? []);
    troubles.push({
      kind: "deadlock",
      title:
        cycle.length > 1
          ? `${cycle.length} jobs wait for each other's locks`
          : "A job waits for a lock that it holds",
      lines: cycle.slice(0, MOST_LINES).map(({ job, wait }) => ({
        text: `${job.name} waits for ${wait.what} held by ${tree.jobs.get(wait.holderId ?? 0)?.name}`,
        site: wait.site,
      })),
      advice: "Take locks in one order everywhere.",
      keys: cycle.flatMap(({ job }) => ofJob.get(job.id)?.key ?? []),
    });
  }
  return troubles;
}

/** The lowest jobs that are still cancelling. One whose children go on in a grace is not stuck. */
async function stuckIn(tree: Tree, { ofJob }: Grouping, uptime: number): Promise<Trouble[]> {
  const [excused, stuck] = [new Set<number | null>(), new Map<Group | undefined, JobSnapshot[]>()];
  await inSlices(tree.list, ({ traits, parentId }) => {
    if (!traits?.some((each) => each === "cleanup" || each === "shielded")) excused.add(parentId);
  });
  await inSlices(tree.list, (job) => {
    if (job.state !== "cancelling" || excused.has(job.id) || !isOld(job.cancelledFor, uptime))
      return;
    const group = ofJob.get(job.id);
    if (!stuck.get(group)?.push(job)) stuck.set(group, [job]);
  });
  return Array.from(stuck, ([group, jobs]) => {
    const [job] = jobs;
    const when =
      job.cancelledFor === undefined
        ? "before the inspector began"
        : `${durationOf(job.cancelledFor)} ago`;
    const isCleaning = tree.hasChildren(job);
    return {
      kind: "stuck",
      title:
        jobs.length > 1
          ? `${jobs.length} × ${group?.name} ignore their cancellation`
          : `${job.name} ignores its cancellation`,
      lines: [
        {
          text: `Cancelled ${when}, and still waits for ${isCleaning ? "a cleanup" : holdUpOf(job, false)}`,
          site: job.site,
        },
      ],
      advice: isCleaning
        ? "Give the cleanup a timeout."
        : "Give that call the job's signal, or wrap it in cancellable or interruptible.",
      keys: group ? [group.key] : [],
    };
  });
}

/** It has never fallen, and has risen in most of the samples, of which there are enough to tell. */
function keepsGrowing(trend: number[]): boolean {
  const steps = trend.slice(1).map((count, index) => count - trend[index]);
  const rises = steps.filter((step) => step > 0).length;
  return (
    rises >= 4 &&
    rises >= steps.length / 3 &&
    steps.every((step) => step >= 0) &&
    trend[trend.length - 1] >= 10
  );
}

function leaksIn({ all }: Grouping, trendOf: (key: string) => number[]): Trouble[] {
  const grows = (group: Group | undefined): boolean => !!group && keepsGrowing(trendOf(group.key));
  // What is under a leak grows with it.
  return all
    .filter((group) => grows(group) && !grows(group.parent))
    .map(({ key, name, site, count, parent }) => ({
      kind: "leak",
      title: `${name} keeps growing`,
      lines: [
        {
          text: `From ${trendOf(key)[0].toLocaleString("en")} to ${count.toLocaleString("en")} jobs${parent?.parent ? ` under ${parent.name}` : ""}, without a fall`,
          site,
        },
      ],
      advice: "Unless the load is rising, start them in a scope that ends with their request.",
      keys: [key],
    }));
}

export async function troublesOf(
  tree: Tree,
  grouping: Grouping,
  trendOf: (key: string) => number[],
  uptime: number,
): Promise<Trouble[]> {
  const kinds = [
    await deadlocksIn(tree, grouping, uptime),
    await stuckIn(tree, grouping, uptime),
    leaksIn(grouping, trendOf),
  ];
  return kinds.flatMap((troubles) => troubles.slice(0, MOST_OF_A_KIND));
}
