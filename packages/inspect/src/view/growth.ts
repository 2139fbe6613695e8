/** What a leak looks like in a row's counts. */

const LEAST_COUNT = 10;
const [PARTS, LEAST_IN_PART] = [4, 3];

export function hasFallen(trend: number[]): boolean {
  return trend.slice(1).some((count, index) => count < trend[index]);
}

/** It has never fallen, and has risen lately and in many of the samples, of which there are enough to tell. */
function risesSteadily(trend: number[]): boolean {
  const steps = trend.slice(1).map((count, index) => count - trend[index]);
  const rises = steps.filter((step) => step > 0).length;
  return (
    rises >= 4 &&
    rises >= steps.length / 3 &&
    steps.slice(-5).some((step) => step > 0) &&
    !hasFallen(trend)
  );
}

/** Healthy jobs of the same row make it dip. Its lows still rise from part to part, to above the first part's high. */
function hasRisingFloor(trend: number[]): boolean {
  const length = Math.floor(trend.length / PARTS);
  if (length < LEAST_IN_PART) return false;
  const recent = trend.slice(-PARTS * length);
  const parts = Array.from({ length: PARTS }, (_, at) =>
    recent.slice(at * length, (at + 1) * length),
  );
  const lows = parts.map((part) => Math.min(...part));
  // Half of an even share each, since a load that has stepped up once has all its rise in one.
  const leastRise = (lows[PARTS - 1] - lows[0]) / (PARTS - 1) / 2;
  return (
    lows[PARTS - 1] > Math.max(...parts[0]) &&
    lows.slice(1).every((low, at) => low - lows[at] >= leastRise)
  );
}

export function keepsGrowing(trend: number[]): boolean {
  return trend[trend.length - 1] >= LEAST_COUNT && (risesSteadily(trend) || hasRisingFloor(trend));
}
