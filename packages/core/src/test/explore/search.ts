import { following, isCancel, keyOf, type Chooser, type Departure, type Step } from "./choices.js";
import { byPriorities } from "./priorities.js";

/** A step with more than one option, and the runs that have passed through it. */
interface Fork {
  readonly above: Branch | undefined;
  readonly step: number;
  /** For each option, the next fork, or `null` if there was none. A hole is one that no run has taken. */
  readonly next: (Fork | null | undefined)[];
  /** How many options have a run left under them. */
  open: number;
  /** How many departures lead to it. */
  readonly cost: number;
}

interface Branch {
  readonly fork: Fork;
  readonly index: number;
}

/** Past this many branches no exploration ends by itself, and more would only take memory. */
const MOST_BRANCHES = 300_000;

function isSpent({ fork, index }: Branch): boolean {
  const next = fork.next[index];
  return next === null || next?.open === 0;
}

/**
 * The tree of all runs, as far as it is known. It proposes the plain order, then each point of cancellation,
 * then by turns a new point of cancellation, the fewest departures and random priorities; and never the same run twice.
 */
export class Search {
  readonly #random: () => number;
  /** It has one option, so that the first real fork hangs from a branch too. */
  readonly #root: Fork = { above: undefined, step: -1, next: [undefined], open: 1, cost: 0 };
  /** The plain run's points of cancellation, with the first one last. */
  readonly #cancels: Branch[] = [];
  /** Branches that were untaken when they were found, by the number of departures that they take. */
  readonly #untaken: Branch[][] = [[{ fork: this.#root, index: 0 }]];
  /** Points of cancellation on paths that the plain run does not take, such as a timeout's. Leaks tend to be there, so those after a timer go first. */
  readonly #newCancels: Branch[] = [];
  /** What has come just before each point of cancellation so far. */
  readonly #occasions = new Set<string>();
  #branches = 0;
  #points = 0;
  #turns = 0;
  /** False once a run has been left out of the tree. */
  #isWhole = true;

  constructor(random: () => number) {
    this.#random = random;
  }

  get isExhaustive(): boolean {
    return this.#isWhole && this.#root.open === 0;
  }

  /** Gives `undefined` when there is no run left. */
  next(): Chooser | undefined {
    if (this.isExhaustive) return undefined;
    const cancel = this.#cancels.pop();
    if (cancel) return chooserFor(cancel);
    const isTaken = ({ fork, index }: Branch): boolean => fork.next[index] !== undefined;
    while (this.#newCancels.length > 0 && isTaken(this.#newCancels[0])) this.#newCancels.shift();
    if (this.#turns % 3 === 0 && this.#newCancels.length === 0) this.#turns++;
    const turn = this.#turns++ % 3;
    if (turn === 0) return chooserFor(this.#newCancels.shift() as Branch);
    return (
      (turn === 1 && this.nextWithin(Infinity)) ||
      this.#avoidingRepeats(byPriorities(this.#random, this.#points))
    );
  }

  /** A run with the fewest departures that has not been made, if they are no more than `most`. */
  nextWithin(most: number): Chooser | undefined {
    for (const [cost, branches] of this.#untaken.entries()) {
      while (cost <= most && branches?.length > 0) {
        const at = Math.floor(this.#random() * branches.length);
        const branch = branches[at];
        branches[at] = branches[branches.length - 1];
        branches.pop();
        if (branch.fork.next[branch.index] === undefined) return chooserFor(branch);
      }
    }
    return undefined;
  }

  record(steps: readonly Step[]): void {
    const isFirst = this.#root.next[0] === undefined;
    let branch: Branch = { fork: this.#root, index: 0 };
    let hasCancelled = false;
    for (const [step, { options, index }] of steps.entries()) {
      if (options.length === 1) continue;
      const known = branch.fork.next[branch.index];
      const fork = known === undefined ? this.#grow(branch, step, steps[step], isFirst) : known;
      // The tree is full; or the test does not repeat, as when it keeps state from one run to the next.
      if (fork?.step !== step || fork.next.length !== options.length)
        return void (this.#isWhole = false);
      if (known === undefined && !hasCancelled) this.#noteCancels(fork, steps, isFirst);
      hasCancelled ||= isCancel(options[index]);
      branch = { fork, index };
    }
    if (isFirst) this.#points = this.#cancels.reverse().length;
    const known = branch.fork.next[branch.index];
    if (known) this.#isWhole = false;
    if (known !== undefined) return;
    branch.fork.next[branch.index] = null;
    let fork: Fork | undefined = branch.fork;
    while (fork && --fork.open === 0) fork = fork.above?.fork;
  }

  #grow(
    above: Branch,
    step: number,
    { options, index: taken }: Step,
    isFirst: boolean,
  ): Fork | undefined {
    if ((this.#branches += options.length) > MOST_BRANCHES) return undefined;
    const cost = above.fork.cost + Math.sign(above.index);
    const fork: Fork = {
      above,
      step,
      next: options.map(() => undefined),
      open: options.length,
      cost,
    };
    for (const [index, option] of options.entries()) {
      if (index === taken) continue;
      const list =
        isFirst && isCancel(option)
          ? this.#cancels
          : (this.#untaken[cost + Math.sign(index)] ??= []);
      list.push({ fork, index });
    }
    return (above.fork.next[above.index] = fork);
  }

  #noteCancels(fork: Fork, steps: readonly Step[], isFirst: boolean): void {
    const before = steps[fork.step - 1] as Step | undefined;
    const last = before?.options[before.index];
    const cancels = [...steps[fork.step].options.entries()].filter(([, option]) =>
      isCancel(option),
    );
    for (const [nth, [index, option]] of cancels.entries()) {
      const occasion = [last && keyOf(last), keyOf(option), nth].join();
      if (!isFirst && !this.#occasions.has(occasion))
        this.#newCancels[last?.kind === "timer" ? "unshift" : "push"]({ fork, index });
      this.#occasions.add(occasion);
    }
  }

  #avoidingRepeats(choose: Chooser): Chooser {
    let fork = this.#root.next[0];
    return (options, step) => {
      let index = choose(options, step);
      if (fork?.step !== step || fork.next.length !== options.length) return index;
      for (let tries = 0; tries < options.length && isSpent({ fork, index }); tries++)
        index = (index + 1) % options.length;
      fork = fork.next[index];
      return index;
    };
  }
}

function chooserFor(last: Branch): Chooser {
  const departures: Departure[] = [];
  for (let branch: Branch | undefined = last; branch; branch = branch.fork.above)
    if (branch.index > 0) departures.push({ step: branch.fork.step, index: branch.index });
  return following(departures);
}
