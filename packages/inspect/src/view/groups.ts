/** Makes one row of like jobs. */
import { createHash } from "node:crypto";
import type { JobSnapshot } from "@coscope/core";
import { inSlices } from "./slices.js";
import type { Row, WaitView } from "./view.js";

/** Past these, jobs join a row of "other" ones, or hang from the deepest row. */
const [MOST_SIBLINGS, MOST_ROWS, DEEPEST] = [100, 2000, 24];
const MOST_WAITS = 4;

/** Without what differs between like ones: a key or a duration in brackets, and whatever has a digit in it. */
function shapeOf(text: string): string {
  return /[\d(]/.test(text)
    ? text.replace(/(?<=\w)\((get\w* )?.*/, "($1…)").replace(/[\da-f-]{8,}(?<=\d.*)|\d+/gi, "…")
    : text;
}

const older = (a: number | undefined, b: number | undefined): number | undefined =>
  a === undefined || (b ?? -1) > a ? b : a;

/** What a job with no wait of Coscope's is doing. */
export function holdUpOf({ state, hasBodyEnded }: JobSnapshot, hasChildren: boolean): string {
  if (state === "new") return "start()";
  if (hasBodyEnded) return "its children";
  return hasChildren ? "a scope below, or a plain promise" : "a plain promise";
}

export class Group {
  readonly key: string;
  readonly depth: number;
  readonly parent: Group | undefined;
  readonly children = new Map<string, Group>();
  readonly #shape: string;
  readonly #waits = new Map<string, WaitView>();
  count = 0;
  #name: string | undefined;
  #cancelling = 0;
  #oldest: JobSnapshot | undefined;

  constructor(parent: Group | undefined, shape: string) {
    [this.parent, this.#shape] = [parent, shape];
    this.depth = parent ? parent.depth + 1 : -1;
    this.key = createHash("sha256")
      .update(`${parent?.key}/${shape}`)
      .digest("base64url")
      .slice(0, 12);
  }

  /** That of its jobs, or their shape if they differ. */
  get name(): string {
    return this.#name ?? this.#shape;
  }

  get oldestId(): number | undefined {
    return this.#oldest?.id;
  }

  get site(): string | undefined {
    return this.#oldest?.site;
  }

  add(job: JobSnapshot, tree: Tree): void {
    this.#name = this.count++ === 0 || this.#name === job.name ? job.name : undefined;
    this.#oldest ??= job;
    if (job.state === "cancelling") this.#cancelling++;
    if (job.waits.length === 0)
      this.#addWait({ what: holdUpOf(job, tree.hasChildren(job)), count: 1 });
    for (const { what, age, site, holderId } of job.waits)
      this.#addWait({
        what,
        count: 1,
        age,
        site,
        holder: holderId === undefined ? undefined : tree.jobs.get(holderId)?.name,
      });
  }

  /** It and those under it, in the order of their oldest jobs. */
  rows(trendOf: (key: string) => number[]): Row[] {
    const under = [...this.children.values()].flatMap((child) => child.rows(trendOf));
    if (!this.#oldest) return under;
    const { age, site, traits = [] } = this.#oldest;
    const waits = [...this.#waits.values()].sort((a, b) => b.count - a.count);
    const below = under.reduce((sum, { count }) => sum + count, 0);
    const { key, depth, name, count } = this;
    return [
      {
        key,
        depth,
        name,
        count,
        cancelling: this.#cancelling,
        age,
        site,
        traits,
        waits,
        below,
        trend: trendOf(key),
      },
      ...under,
    ];
  }

  #addWait(wait: WaitView): void {
    let shape = shapeOf(wait.what);
    if (!this.#waits.has(shape) && this.#waits.size >= MOST_WAITS) shape = "other things";
    const known = this.#waits.get(shape);
    if (!known) return void this.#waits.set(shape, wait);
    known.count++;
    known.age = older(known.age, wait.age);
    if (known.what !== wait.what) known.what = shape;
    if (known.holder !== wait.holder) known.holder = "several jobs";
  }
}

/** A snapshot, with what is needed to move about in it. */
export class Tree {
  readonly list: readonly JobSnapshot[];
  readonly jobs = new Map<number, JobSnapshot>();
  readonly #parents = new Set<number | null>();

  private constructor(list: readonly JobSnapshot[]) {
    this.list = list;
  }

  static async of(list: readonly JobSnapshot[]): Promise<Tree> {
    const tree = new Tree(list);
    await inSlices(list, (job) => {
      tree.jobs.set(job.id, job);
      tree.#parents.add(job.parentId);
    });
    return tree;
  }

  hasChildren({ id }: JobSnapshot): boolean {
    return this.#parents.has(id);
  }

  parentOf({ parentId }: JobSnapshot): JobSnapshot | undefined {
    return parentId === null ? undefined : this.jobs.get(parentId);
  }
}

export interface Grouping {
  readonly top: Group;
  readonly all: Group[];
  readonly ofJob: Map<number | null, Group>;
}

/** `jobs` has the parent of each of its jobs, before that job. */
export async function groupsOf(tree: Tree, jobs: readonly JobSnapshot[]): Promise<Grouping> {
  const top = new Group(undefined, "");
  const [all, ofJob] = [[] as Group[], new Map<number | null, Group>([[null, top]])];
  await inSlices(jobs, (job) => {
    let parent = ofJob.get(job.parentId) ?? top;
    const isFull = all.length >= MOST_ROWS;
    let shape = shapeOf(job.name);
    if (parent.depth >= DEEPEST) parent = parent.parent ?? top;
    if (!parent.children.has(shape) && (isFull || parent.children.size >= MOST_SIBLINGS))
      shape = "(other jobs)";
    let group = parent.children.get(shape);
    if (!group && all.length >= 2 * MOST_ROWS)
      group = parent === top ? all[all.length - 1] : parent;
    if (!group) {
      parent.children.set(shape, (group = new Group(parent, shape)));
      all.push(group);
    }
    group.add(job, tree);
    ofJob.set(job.id, group);
  });
  return { top, all, ofJob };
}
