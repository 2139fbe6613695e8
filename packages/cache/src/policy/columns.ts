/**
 * An entry is a slot number, and each thing known about entries is an array by slot. That takes
 * half the memory of an object per entry, and an option that is off has no array at all.
 */
export interface Columns {
  /** Makes room for exactly `capacity` slots. All slots in use are below it. */
  resize(capacity: number): void;
  /** Moves an entry to a free slot. */
  move(from: number, to: number): void;
}

type Column = Int32Array | Float64Array | Uint8Array;

export function resized<C extends Column>(column: C, length: number): C {
  const copy = new (column.constructor as new (length: number) => C)(length);
  copy.set(column.length > length ? column.subarray(0, length) : column);
  return copy;
}

/** The smallest power of two that is at least `n`. */
export function powerOfTwo(n: number): number {
  return n <= 1 ? 1 : 2 ** (32 - Math.clz32(n - 1));
}
