import { resized, type Columns } from "./columns.js";
import { FrequencySketch } from "./frequency-sketch.js";
import { WindowTuner } from "./window-tuner.js";

// A node is 4 neighbouring words, so that a hit touches one cache line for the entry itself.
const PREV = 0;
const NEXT = 1;
const HASH = 2;
/** The segment in the low bits, and the frequency above them. */
const STATE = 3;
const WORDS = 4;

// The first three nodes head the circular lists, oldest entry first. A segment is its head's node.
const WINDOW = 0;
const PROBATION = 4;
const PROTECTED = 8;
/** In no list: an entry of weight 0, which is never evicted, or one that is too heavy to stay. */
const EXEMPT = 12;
const SEGMENT = 12;
/** A protected entry has been hit since it last went to the back. */
const WAS_HIT = 1;
const BELOW_FREQUENCY = 15;
const FIRST_NODE = 12;

const FREQUENCY_SHIFT = 4;
const SATURATED = 15 << FREQUENCY_SHIFT;

const INITIAL_WINDOW_SHARE = 0.01;
const PROTECTED_SHARE = 0.8;
/** Frequencies are halved after this many counted uses per entry. */
const USES_PER_AGE = 16;
/** A candidate this frequent needs a lead of two: in a loop, a lead of one only means that its turn came first. */
const FREQUENT = 9;

const nodeOf = (slot: number): number => FIRST_NODE + slot * WORDS;
const slotOf = (node: number): number => (node - FIRST_NODE) >> 2;

/** How an entry stands: its frequency from 0 to 15, and its segment from 0 to 3. */
export interface Standing {
  readonly frequency: number;
  readonly segment: number;
}

/** What is remembered of keys that have left. It is sized by the entries held, not by the maximum. */
interface History {
  readonly entries: number;
  readonly sketch: FrequencySketch;
  readonly tuner: WindowTuner;
}

/**
 * W-TinyLFU. A new entry enters an LRU window. When it leaves that, it must be more frequent than
 * the oldest entry on probation to take its place; a hit on probation makes an entry protected.
 *
 * An entry counts its own uses, and the sketch takes the count over when it leaves. So a hit never
 * touches the sketch, and a cache that never fills never has one.
 */
export class TinyLfu implements Columns {
  #nodes = Int32Array.of(
    WINDOW,
    WINDOW,
    0,
    0,
    PROBATION,
    PROBATION,
    0,
    0,
    PROTECTED,
    PROTECTED,
    0,
    0,
  );
  #weights: Float64Array | undefined;
  #history: History | undefined;
  #maximum: number;
  readonly #evict: (slot: number) => void;
  #count = 0;
  #weight = 0;
  #windowWeight = 0;
  #protectedWeight = 0;
  #windowMaximum = 0;
  #protectedMaximum = 0;
  #uses = 0;

  /** `evict` must call `remove`. */
  constructor(maximum: number, isWeighted: boolean, evict: (slot: number) => void) {
    this.#maximum = maximum;
    this.#evict = evict;
    if (isWeighted) this.#weights = new Float64Array(0);
    this.#setWindow(maximum * INITIAL_WINDOW_SHARE);
  }

  get weight(): number {
    return this.#weight;
  }

  /** The window's share of the maximum. */
  get windowShare(): number {
    return this.#windowMaximum / this.#maximum || INITIAL_WINDOW_SHARE;
  }

  set windowShare(share: number) {
    this.#setWindow(this.#maximum * share || 0);
  }

  /** The caller then evicts what no longer fits. */
  setMaximum(maximum: number): void {
    const { windowShare } = this;
    this.#maximum = maximum;
    this.windowShare = windowShare;
  }

  standingOf(slot: number): Standing {
    const node = nodeOf(slot);
    return {
      frequency: this.#frequencyOf(node),
      segment: (this.#nodes[node + STATE] & SEGMENT) >> 2,
    };
  }

  /** Gives an entry that has just been added the standing that it had in another cache. */
  setStanding(slot: number, { frequency, segment }: Standing): void {
    const node = nodeOf(slot);
    if ((this.#nodes[node + STATE] & SEGMENT) === EXEMPT) return;
    this.#leave(node);
    this.#nodes[node + STATE] = frequency << FREQUENCY_SHIFT;
    this.#enter(slot, segment << 2 === EXEMPT ? PROBATION : segment << 2, this.weightOf(slot));
  }

  /** The entries that can be evicted: by segment, and in each the least recent first. */
  order(): number[] {
    const slots = [];
    for (const head of [PROBATION, PROTECTED, WINDOW])
      for (let node = this.#nodes[head + NEXT]; node !== head; node = this.#nodes[node + NEXT])
        slots.push(slotOf(node));
    return slots;
  }

  weightOf(slot: number): number {
    return this.#weights ? this.#weights[slot] : 1;
  }

  /** Adds an entry, and evicts until the bound holds. That may be the new entry itself. */
  add(slot: number, hash: number, weight: number): void {
    const node = nodeOf(slot);
    const history = this.#history;
    let frequency = 0;
    if (history) {
      frequency = history.sketch.estimate(hash);
      const growth = history.tuner.onMiss(hash);
      if (growth !== 0) this.#setWindow(this.#windowMaximum + growth * weight);
    }
    this.#nodes[node + HASH] = hash;
    this.#nodes[node + STATE] = frequency << FREQUENCY_SHIFT;
    this.#count++;
    this.#enter(slot, WINDOW, weight);
    this.#countUse(node, 0);
    this.#makeRoom(slot);
  }

  /** Gives an entry that was written again its new weight, and evicts until the bound holds. */
  update(slot: number, weight: number): void {
    const node = nodeOf(slot);
    if (weight !== this.weightOf(slot)) {
      const segment = this.#nodes[node + STATE] & SEGMENT;
      this.#leave(node);
      this.#enter(slot, segment === EXEMPT ? WINDOW : segment, weight);
    }
    this.touch(slot);
    this.#makeRoom(slot);
  }

  /** Records a hit. */
  touch(slot: number): void {
    const node = nodeOf(slot);
    const segment = this.#countUse(node, WAS_HIT) & SEGMENT;
    this.#history?.tuner.onHit(segment === PROBATION);
    // Fast path: most hits are protected ones, which move only when their turn to be demoted comes.
    if (segment === PROTECTED) return;
    if (segment === PROBATION) this.#promote(node);
    else if (segment === WINDOW) this.#transfer(node, WINDOW);
  }

  remove(slot: number): void {
    const node = nodeOf(slot);
    this.#history?.sketch.raise(this.#nodes[node + HASH], this.#frequencyOf(node));
    this.#leave(node);
    if (--this.#count === 0) this.#weight = this.#windowWeight = this.#protectedWeight = 0;
  }

  /** The entry that is least worth keeping, or -1. */
  coldest(): number {
    const node = this.#oldestOfMain() || this.#nodes[WINDOW + NEXT];
    return node === WINDOW ? -1 : slotOf(node);
  }

  resize(capacity: number): void {
    this.#nodes = resized(this.#nodes, nodeOf(capacity));
    this.#weights &&= resized(this.#weights, capacity);
    if (this.#history && this.#history.entries > 4 * capacity) this.#history = undefined;
  }

  move(from: number, to: number): void {
    const nodes = this.#nodes;
    const node = nodeOf(to);
    nodes.copyWithin(node, nodeOf(from), nodeOf(from) + WORDS);
    if (this.#weights) this.#weights[to] = this.#weights[from];
    if ((nodes[node + STATE] & SEGMENT) === EXEMPT) return;
    nodes[nodes[node + PREV] + NEXT] = nodes[nodes[node + NEXT] + PREV] = node;
  }

  #makeRoom(written: number): void {
    // An entry that could never fit goes first, so that it displaces nothing.
    if (this.weightOf(written) > this.#maximum) return this.#evict(written);
    if (!this.#history && this.#weight > this.#maximum) this.#demoteExcess();
    const nodes = this.#nodes;
    while (this.#windowWeight > this.#windowMaximum && nodes[WINDOW + NEXT] !== WINDOW) {
      this.#admitOrReject(nodes[WINDOW + NEXT]);
    }
    for (let slot; this.#weight > this.#maximum && (slot = this.coldest()) >= 0;) {
      this.#evictNode(nodeOf(slot), false);
    }
  }

  #admitOrReject(candidate: number): void {
    while (this.#weight > this.#maximum) {
      const victim = this.#oldestOfMain();
      const frequency = this.#frequencyOf(candidate);
      const lead = victim && frequency - this.#frequencyOf(victim);
      if (lead > (frequency >= FREQUENT ? 1 : 0)) {
        this.#evictNode(victim, false);
        continue;
      }
      // A victim that wins goes to the back, so that one frequent entry cannot turn everyone away.
      // One that only ties stays: a run of ties would shuffle the order of recency for nothing.
      if (lead < 0 && (this.#nodes[victim + STATE] & SEGMENT) === PROBATION)
        this.#transfer(victim, PROBATION);
      return this.#evictNode(candidate, true);
    }
    this.#windowWeight -= this.weightOf(slotOf(candidate));
    this.#transfer(candidate, PROBATION);
  }

  #promote(node: number): void {
    this.#protectedWeight += this.weightOf(slotOf(node));
    this.#transfer(node, PROTECTED);
    // Until something has to be evicted, nothing has to be demoted.
    if (this.#history) this.#demoteExcess();
  }

  #demoteExcess(): void {
    const nodes = this.#nodes;
    while (
      this.#protectedWeight > this.#protectedMaximum &&
      nodes[PROTECTED + NEXT] !== PROTECTED
    ) {
      const oldest = nodes[PROTECTED + NEXT];
      const staysOn = nodes[oldest + STATE] & WAS_HIT;
      if (!staysOn) this.#protectedWeight -= this.weightOf(slotOf(oldest));
      this.#transfer(oldest, staysOn ? PROTECTED : PROBATION);
    }
  }

  /** The node of the main space's oldest entry, or 0. */
  #oldestOfMain(): number {
    const nodes = this.#nodes;
    if (nodes[PROBATION + NEXT] !== PROBATION) return nodes[PROBATION + NEXT];
    return nodes[PROTECTED + NEXT] === PROTECTED ? 0 : nodes[PROTECTED + NEXT];
  }

  #evictNode(node: number, isCandidate: boolean): void {
    const entries = Math.max(1, this.#count - 1);
    // With weights the number of entries drifts, and a history that has become too small starts anew.
    if (!this.#history || entries > 2 * this.#history.entries) {
      this.#history = {
        entries,
        sketch: new FrequencySketch(entries),
        tuner: new WindowTuner(entries),
      };
    }
    this.#history.tuner.onEviction(this.#nodes[node + HASH], isCandidate);
    this.#evict(slotOf(node));
  }

  #frequencyOf(node: number): number {
    return this.#nodes[node + STATE] >> FREQUENCY_SHIFT;
  }

  #setWindow(wanted: number): void {
    const maximum = this.#maximum;
    this.#windowMaximum = Math.min(maximum, Math.max(this.#weights ? 0 : 1, wanted));
    this.#protectedMaximum = (maximum - this.#windowMaximum) * PROTECTED_SHARE;
  }

  /** Adds a use and `flag` to the node's state, and returns the state that it had. */
  #countUse(node: number, flag: number): number {
    const state = this.#nodes[node + STATE];
    // 1 unless saturated. As a branch this would be mispredicted often, on the hottest path.
    const isCounted = (state - SATURATED) >>> 31;
    this.#nodes[node + STATE] = (state + (isCounted << FREQUENCY_SHIFT)) | flag;
    // Ageing sweeps all slots, so a table that is mostly empty must not do it at its entries' pace.
    this.#uses += isCounted;
    if (this.#uses >= USES_PER_AGE * this.#count && this.#uses >= this.#nodes.length) this.#age();
    return state;
  }

  #age(): void {
    const nodes = this.#nodes;
    this.#uses = 0;
    this.#history?.sketch.halve();
    for (let at = FIRST_NODE + STATE; at < nodes.length; at += WORDS) {
      nodes[at] = ((nodes[at] >> 1) & ~BELOW_FREQUENCY) | (nodes[at] & BELOW_FREQUENCY);
    }
  }

  #enter(slot: number, wanted: number, weight: number): void {
    const node = nodeOf(slot);
    // An oversize entry is about to be evicted. Adding its weight first could round the total off.
    const segment = weight === 0 || weight > this.#maximum ? EXEMPT : wanted;
    if (this.#weights) this.#weights[slot] = weight;
    this.#nodes[node + STATE] = (this.#nodes[node + STATE] & ~BELOW_FREQUENCY) | segment;
    if (segment === EXEMPT) return;
    this.#link(node, segment);
    this.#account(segment, weight);
  }

  #leave(node: number): void {
    const segment = this.#nodes[node + STATE] & SEGMENT;
    if (segment === EXEMPT) return;
    this.#unlink(node);
    this.#account(segment, -this.weightOf(slotOf(node)));
  }

  #account(segment: number, weight: number): void {
    this.#weight += weight;
    if (segment === WINDOW) this.#windowWeight += weight;
    else if (segment === PROTECTED) this.#protectedWeight += weight;
  }

  #transfer(node: number, segment: number): void {
    this.#unlink(node);
    this.#link(node, segment);
    this.#nodes[node + STATE] = (this.#nodes[node + STATE] & ~BELOW_FREQUENCY) | segment;
  }

  #unlink(node: number): void {
    const nodes = this.#nodes;
    const prev = nodes[node + PREV];
    const next = nodes[node + NEXT];
    nodes[prev + NEXT] = next;
    nodes[next + PREV] = prev;
  }

  #link(node: number, head: number): void {
    const nodes = this.#nodes;
    const last = nodes[head + PREV];
    nodes[node + PREV] = last;
    nodes[node + NEXT] = head;
    nodes[last + NEXT] = nodes[head + PREV] = node;
  }
}
