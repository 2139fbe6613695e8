/** What the page puts at the top. */
import type { JobSnapshot, WaitSnapshot } from "@coscope/core";
import { cyclesIn, type Edge } from "./cycles.js";
import { holdUpOf, type Group, type Grouping, type Tree } from "./groups.js";
import { hasFallen, keepsGrowing } from "./growth.js";
import { inSlices } from "./slices.js";
import { durationOf, type Trouble } from "./view.js";

/** A cleanup may take a moment, and a job may wait for a lock that another of its own calls is about to free. */
const PATIENCE = 2000;
const MOST_OF_A_KIND = 5;
const MOST_LINES = 6;
const LINGERING = " If it has none, the request only lingers until its response is ended.";

/** `age` is unknown for what began before the inspector did, which has been up for `uptime`. */
function isOld(age: number | undefined, uptime: number): boolean {
  return (age ?? uptime) >= PATIENCE;
}

/** A request's job waits for its response all along, which says nothing of what its handler does. */
function mayGoOn({ holderId, what }: WaitSnapshot): boolean {
  return holderId === undefined && what !== "callback(response)";
}

async function deadlocksIn(tree: Tree, { ofJob }: Grouping, uptime: number): Promise<Trouble[]> {
  const keysOf = (edges: Edge[]): string[] =>
    edges.flatMap(({ job }) => ofJob.get(job.id)?.key ?? []);
  const alike = new Map<string, Edge[][]>();
  await inSlices(await cyclesIn(tree, ({ age }) => isOld(age, uptime)), (cycle) => {
    const waits = cycle.filter(({ wait }) => wait);
    // A job whose calls queue on its own lock goes on while one of them waits for something else.
    if (waits.length === 1 && waits[0].job.waits.some(mayGoOn)) return;
    const shape = JSON.stringify(keysOf(waits).sort());
    if (!alike.get(shape)?.push(waits)) alike.set(shape, [waits]);
  });
  return Array.from(alike.values(), (cycles) => {
    const [waits] = cycles;
    // One job's calls on its own lock are a cycle each, and count once.
    const times = new Set(cycles.map(([{ job }]) => job)).size;
    const locks = waits.filter(({ wait }) => wait?.holderId !== undefined).length;
    const lines = waits.slice(0, MOST_LINES).map(({ job, to, wait }, index) => {
      // The job that the wait before leads to, which is waiting for this one if it is not this one.
      const above = waits.at(index - 1)?.to;
      const who = above && above !== job ? `${job.name}, under ${above.name},` : job.name;
      const holder = to !== job && to.name === job.name ? `another ${to.name}` : to.name;
      const held = wait?.holderId === undefined ? "" : ` held by ${holder}`;
      return { text: `${who} waits for ${wait?.what}${held}`, site: wait?.site };
    });
    const title =
      waits.length > 1
        ? `${waits.length} jobs wait for each other${locks === waits.length ? "'s locks" : ""}`
        : "A job may be waiting for itself";
    const advice =
      locks > 1
        ? "Take locks in one order everywhere."
        : "Do not wait for work that needs what the waiter has.";
    return {
      kind: "deadlock",
      title: times > 1 ? `${title}, ${times.toLocaleString("en")} times` : title,
      lines,
      advice,
      keys: keysOf(waits),
    };
  });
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
        ? "Its cleanup is slow. Give that a timeout, if it has none."
        : "Give that call the job's signal, or wrap it in interruptible." +
          (/^[A-Z]+ \//.test(job.name) ? LINGERING : ""),
      keys: group ? [group.key] : [],
    };
  });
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
          text: `From ${trendOf(key)[0].toLocaleString("en")} to ${count.toLocaleString("en")} jobs${parent?.parent ? ` under ${parent.name}` : ""}${hasFallen(trendOf(key)) ? "" : ", without a fall"}`,
          site,
        },
      ],
      advice: "Unless the load is rising, start them in a scope that ends with their request.",
      keys: [key],
    }));
}

/** The first few, and one that counts the rest. */
function bounded(troubles: Trouble[]): Trouble[] {
  if (troubles.length <= MOST_OF_A_KIND) return troubles;
  const rest = troubles.slice(MOST_OF_A_KIND - 1);
  const named = rest.slice(0, MOST_LINES);
  const summary = {
    ...rest[0],
    title: `And ${rest.length.toLocaleString("en")} more`,
    lines: named.map(({ title }) => ({ text: title })),
    keys: named.flatMap(({ keys }) => keys),
  };
  return [...troubles.slice(0, MOST_OF_A_KIND - 1), summary];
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
  return kinds.flatMap(bounded);
}
