const SERIES = [
  { field: "optimal", label: "Optimum", style: 'stroke="#999" stroke-dasharray="4 3"' },
  { field: "lru", label: "LRU", style: 'stroke="#d55e00"' },
  { field: "caffeine", label: "Caffeine", style: 'stroke="#009e73"' },
  { field: "numbers", label: "Coscope", style: 'stroke="#0050b2" stroke-width="2.5"' },
] as const;

type Point = { readonly trace: string; readonly size: number } & Readonly<
  Record<(typeof SERIES)[number]["field"], number>
>;

const PER_ROW = 3;
const PANEL = { width: 280, height: 190, left: 42, right: 26, top: 28, bottom: 32 };
const LEGEND_HEIGHT = 34;

function text(
  x: number,
  y: number,
  content: string | number,
  attributes = 'text-anchor="middle"',
): string {
  return `<text x="${x}" y="${y}" ${attributes}>${content}</text>`;
}

function drawPanel(points: Point[]): string[] {
  const { width, height, left, right, top, bottom } = PANEL;
  const ceiling = 20 * Math.ceil(Math.max(1, ...points.map((point) => point.optimal)) / 20);
  const x = (index: number): number =>
    Math.round(left + (index * (width - left - right)) / Math.max(1, points.length - 1));
  const y = (rate: number): number =>
    Math.round(10 * (height - bottom - (rate / ceiling) * (height - top - bottom))) / 10;
  return [
    text(width / 2, 18, points[0].trace, 'text-anchor="middle" font-weight="bold"'),
    ...[0, ceiling / 2, ceiling].flatMap((rate) => [
      `<path d="M${left} ${y(rate)}H${width - right}" stroke="#e4e4e4"/>`,
      text(left - 6, y(rate) + 4, `${rate}%`, 'text-anchor="end"'),
    ]),
    ...points.map((point, index) => text(x(index), height - bottom + 16, point.size)),
    ...SERIES.map(({ field, style }) => {
      const path = points.map((point, index) => `${x(index)},${y(point[field])}`).join(" ");
      return `<polyline points="${path}" fill="none" ${style}/>`;
    }),
  ];
}

/** An SVG of hit rate by cache size, with a panel for each trace. */
export function drawChart(points: readonly Point[]): string {
  const traces = [...new Set(points.map((point) => point.trace))];
  const width = PER_ROW * PANEL.width;
  const height = LEGEND_HEIGHT + Math.ceil(traces.length / PER_ROW) * PANEL.height;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="sans-serif" font-size="12">`,
    `<rect width="${width}" height="${height}" fill="white"/>`,
    text(16, 21, "Hit rate by cache size (entries)", 'font-weight="bold" font-size="14"'),
    ...SERIES.toReversed().flatMap(({ label, style }, index) => [
      `<path d="M${380 + 115 * index} 17h26" ${style}/>`,
      text(412 + 115 * index, 21, label, 'text-anchor="start"'),
    ]),
    ...traces.flatMap((trace, index) => [
      `<g transform="translate(${(index % PER_ROW) * PANEL.width} ${LEGEND_HEIGHT + Math.floor(index / PER_ROW) * PANEL.height})">`,
      ...drawPanel(points.filter((point) => point.trace === trace)),
      "</g>",
    ]),
    "</svg>\n",
  ].join("\n");
}
