/** What the server sends to the page. Its size is bounded, however many jobs there are. */

/** Like waits of one row's jobs. */
export interface WaitView {
  what: string;
  count: number;
  /** The oldest one's. */
  age?: number | undefined;
  site?: string | undefined;
  /** The name of the job that has the lock. */
  holder?: string | undefined;
}

/** Like jobs: those with names of one shape, under the jobs of one row. */
export interface Row {
  /** The same in every view, so that the page can keep it open. */
  key: string;
  depth: number;
  name: string;
  count: number;
  cancelling: number;
  /** The oldest one's. */
  age?: number | undefined;
  site?: string | undefined;
  traits: string[];
  waits: WaitView[];
  /** How many jobs are under these. */
  below: number;
  /** Its count in the last samples, oldest first. */
  trend: number[];
}

export interface Trouble {
  kind: "deadlock" | "stuck" | "leak";
  title: string;
  lines: { text: string; site?: string | undefined }[];
  advice: string;
  /** The rows that it is in. */
  keys: string[];
}

export interface View {
  title: string;
  jobs: number;
  waiting: number;
  cancelling: number;
  /** How many jobs the filter has matched. */
  matches?: number | undefined;
  hasSites: boolean;
  trend: number[];
  troubles: Trouble[];
  /** Each before those under it. */
  rows: Row[];
}

export function durationOf(ms: number): string {
  if (ms < 1000) return `${ms} ms`;
  if (ms < 60_000) return `${(ms / 1000).toFixed(ms < 10_000 ? 1 : 0)} s`;
  if (ms < 3_600_000) return `${Math.floor(ms / 60_000)} min`;
  return ms < 172_800_000 ? `${(ms / 3_600_000).toFixed(1)} h` : `${Math.floor(ms / 86_400_000)} d`;
}
