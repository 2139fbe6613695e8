import { basename } from "node:path";
import { snapshotJobs, type JobSnapshot } from "@coscope/core";
import { groupsOf, holdUpOf, Tree } from "./groups.js";
import { inSlices } from "./slices.js";
import { troublesOf } from "./troubles.js";
import type { View } from "./view.js";

/** A sample serves all pages for this long, or for `REST` times as long as it took. */
const [FRESH_MS, REST] = [800, 5];
const TREND_LENGTH = 30;

interface Sample {
  readonly tree: Tree;
  readonly view: View;
}

/** Takes snapshots when a page asks, and remembers each row's last counts. */
export class Sampler {
  readonly #start = performance.now();
  #trends = new Map<string, number[]>();
  /** For each row, its oldest job, and for how many samples that has been so. */
  #elders = new Map<string, { id: number | undefined; samples: number }>();
  #latest: Promise<Sample> | undefined;
  #freshUntil = 0;

  readonly #trendOf = (key: string): number[] => this.#trends.get(key) ?? [];

  /** With a `filter`, its rows are of the jobs that have that text, and of those above them. */
  async view(filter: string): Promise<View> {
    if (!this.#latest || performance.now() >= this.#freshUntil) this.#latest = this.#sample();
    const { tree, view } = await this.#latest;
    if (!filter) return view;
    const [wanted, kept] = [filter.toLowerCase(), new Set<JobSnapshot>()];
    let matches = 0;
    await inSlices(tree.list, (job) => {
      if (!textOf(job, tree).toLowerCase().includes(wanted)) return;
      matches++;
      for (
        let each = job as JobSnapshot | undefined;
        each && !kept.has(each);
        each = tree.parentOf(each)
      )
        kept.add(each);
    });
    const { top } = await groupsOf(
      tree,
      tree.list.filter((job) => kept.has(job)),
    );
    return { ...view, matches, rows: top.rows(() => []) };
  }

  async #sample(): Promise<Sample> {
    const began = performance.now();
    this.#freshUntil = Infinity;
    try {
      const tree = await Tree.of(snapshotJobs());
      return { tree, view: await this.#viewOf(tree) };
    } finally {
      this.#freshUntil = began + Math.max(FRESH_MS, REST * (performance.now() - began));
      // A large tree is not worth keeping once nobody looks.
      const latest = this.#latest;
      setTimeout(
        () => this.#latest === latest && (this.#latest = undefined),
        this.#freshUntil - began,
      ).unref();
    }
  }

  async #viewOf(tree: Tree): Promise<View> {
    const grouping = await groupsOf(tree, tree.list);
    const counts = [{ key: "", count: tree.list.length }, ...grouping.all];
    this.#trends = new Map(
      counts.map(({ key, count }) => [key, [...this.#trendOf(key), count].slice(-TREND_LENGTH)]),
    );
    this.#elders = new Map(
      grouping.all.map(({ key, oldestId: id }) => {
        const before = this.#elders.get(key);
        return [key, { id, samples: before && before.id === id ? before.samples + 1 : 1 }];
      }),
    );
    // While its oldest jobs end, a row that grows is only busy.
    const sinceTurnover = (key: string): number[] =>
      this.#trendOf(key).slice(-(this.#elders.get(key)?.samples ?? 1));
    let [waiting, cancelling, hasSites] = [0, 0, false];
    await inSlices(tree.list, ({ waits, state, site }) => {
      if (waits.length > 0) waiting++;
      if (state === "cancelling") cancelling++;
      hasSites ||= !!site;
    });
    return {
      title: `${basename(process.argv[1] ?? process.title)} · pid ${process.pid}`,
      jobs: tree.list.length,
      waiting,
      cancelling,
      hasSites,
      trend: this.#trendOf(""),
      troubles: await troublesOf(tree, grouping, sinceTurnover, performance.now() - this.#start),
      rows: grouping.top.rows(this.#trendOf),
    };
  }
}

function textOf(job: JobSnapshot, tree: Tree): string {
  const { name, state, site = "", traits = [], waits } = job;
  const awaited =
    waits.length > 0
      ? waits.map((wait) => `${wait.what} ${wait.site ?? ""}`)
      : [holdUpOf(job, tree.hasChildren(job))];
  return [name, state, site, ...traits, ...awaited].join("\n");
}
