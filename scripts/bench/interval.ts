/** A ratio, and the range in which its true value lies with a chance of 95%. */
export interface Interval {
  readonly ratio: number;
  readonly low: number;
  readonly high: number;
}

/** Student's t for 95%, by the number of samples from 2. It is near enough to 2.1 after these. */
const T = [12.71, 4.3, 3.18, 2.78, 2.57, 2.45, 2.36, 2.31, 2.26, 2.23, 2.2, 2.18, 2.16, 2.14];

/** By logarithms, so that twice and half are equally far from 1. One sample says nothing of the range. */
export function intervalOf(ratios: readonly number[]): Interval {
  const logs = ratios.map(Math.log);
  const mean = logs.reduce((sum, each) => sum + each, 0) / logs.length;
  const variance = logs.reduce((sum, each) => sum + (each - mean) ** 2, 0) / (logs.length - 1);
  const reach =
    logs.length < 2 ? Infinity : (T[logs.length - 2] ?? 2.1) * Math.sqrt(variance / logs.length);
  return { ratio: Math.exp(mean), low: Math.exp(mean - reach), high: Math.exp(mean + reach) };
}

export function isWithinTenPercent({ ratio, high }: Interval): boolean {
  return high / ratio <= 1.1;
}
