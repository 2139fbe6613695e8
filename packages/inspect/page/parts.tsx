/** @jsxImportSource preact */
import type { JSX } from "preact";

export function count(value: number): string {
  return value.toLocaleString("en");
}

/** The last two parts of a path, with the whole as its title. */
export function Site({ site }: { site: string | undefined }): JSX.Element | null {
  return site ? (
    <code class="site" title={site}>
      {site.split(/[/\\]/).slice(-2).join("/")}
    </code>
  ) : null;
}

const [WIDTH, HEIGHT] = [64, 16];

/** A count's last values. One that has not changed gets none, so that those which have stand out. */
export function Sparkline({ counts }: { counts: number[] }): JSX.Element | null {
  const [least, most] = [Math.min(...counts), Math.max(...counts)];
  if (!(most > least)) return null;
  // A change of a few in a thousand stays nearly flat.
  const span = Math.max(most - least, most / 4);
  const points = counts.map((value, index) => [
    (index / (counts.length - 1)) * WIDTH,
    HEIGHT - 1 - ((value - least) / span) * (HEIGHT - 2),
  ]);
  const label = `From ${count(counts[0])} to ${count(counts[counts.length - 1])}`;
  return (
    <svg class="sparkline" width={WIDTH} height={HEIGHT} role="img" aria-label={label}>
      <title>{label}</title>
      <polyline points={points.join(" ")} />
    </svg>
  );
}
