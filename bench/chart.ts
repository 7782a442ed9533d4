// Draws docs/images/performance.svg from the rows of docs/performance.md that have a ratio and a goal.
import { readFileSync, writeFileSync } from "node:fs";

interface Row {
  readonly label: string;
  readonly ratio: number;
  readonly goal: number;
}

const [WIDTH, LEFT, TOP, ROW_HEIGHT] = [820, 330, 52, 22];
const PIXELS_PER_DECADE = 150;
const TICKS = [1, 10, 100];

function readRows(markdown: string): Row[] {
  return markdown.split("\n").flatMap((line) => {
    const [, work, peer, , , ratio, goal] = line.split("|").map((cell) => cell.trim());
    if (!ratio?.endsWith("×")) return [];
    const label = `${work} · ${peer}`.replaceAll("`", "");
    return [{ label, ratio: parseFloat(ratio), goal: parseFloat(goal) }];
  });
}

const xOf = (ratio: number): number => Math.round(LEFT + PIXELS_PER_DECADE * Math.log10(ratio));

function drawRow({ label, ratio, goal }: Row, at: number): string {
  const y = TOP + at * ROW_HEIGHT;
  const [from, to] = [xOf(Math.min(1, ratio)), xOf(Math.max(1, ratio))];
  return `<text x="${LEFT - 12}" y="${y + 12}" text-anchor="end">${label}</text>
<rect x="${from}" y="${y + 1}" width="${to - from}" height="14" fill="#3d7a8c"/>
<rect x="${xOf(goal) - 1}" y="${y - 2}" width="2" height="20" fill="#b4451f"/>
<text x="${to + 7}" y="${y + 12}">${ratio}×</text>`;
}

const rows = readRows(readFileSync("docs/performance.md", "utf8"));
const bottom = TOP + rows.length * ROW_HEIGHT;
const ticks = TICKS.map(
  (tick) => `<path d="M${xOf(tick)} ${TOP - 6}V${bottom}" stroke="#ddd"/>
<text x="${xOf(tick)}" y="${bottom + 16}" text-anchor="middle">${tick}×</text>`,
);
writeFileSync(
  "docs/images/performance.svg",
  `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${bottom + 32}" font-family="sans-serif" font-size="13" fill="#222">
<rect width="100%" height="100%" fill="#fff"/>
<text x="${WIDTH / 2}" y="26" text-anchor="middle" font-size="15">Times faster or smaller than the peer, on a log scale. <tspan fill="#b4451f">The red mark is the goal.</tspan></text>
${[...ticks, ...rows.map(drawRow)].join("\n")}
</svg>
`,
);
