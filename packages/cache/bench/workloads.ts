/** A small seeded generator of numbers in [0, 1), so that each contender gets the same requests. */
export function seeded(seed: number): () => number {
  return () => {
    seed = (Math.imul(seed, 1664525) + 1013904223) | 0;
    return ((seed ^ (seed >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** `count` ranks below `distinct`, where rank r is drawn in proportion to 1 / (r + 1) ** `skew`. */
export function zipf(count: number, distinct: number, skew: number, random = seeded(1)): number[] {
  const cumulative = new Float64Array(distinct);
  let total = 0;
  for (let rank = 0; rank < distinct; rank++) cumulative[rank] = total += (rank + 1) ** -skew;
  return Array.from({ length: count }, () => {
    const point = random() * total;
    let [low, high] = [0, distinct - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (cumulative[middle] < point) low = middle + 1;
      else high = middle;
    }
    return low;
  });
}
