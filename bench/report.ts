export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Three significant digits, with thousands separated. */
export function figure(value: number, unit: string = ""): string {
  return `${Number(value.toPrecision(3)).toLocaleString("en", { maximumFractionDigits: 4 })}${unit}`;
}

/** Prints a Markdown table; the first row is its head. */
export function printTable(title: string, rows: readonly (readonly string[])[]): void {
  const widths = rows[0].map((_, at) => Math.max(...rows.map((row) => row[at].length)));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, at) => cell.padEnd(widths[at])).join(" | ")} |`;
  const rule = line(widths.map((width) => "-".repeat(width)));
  console.log([`\n${title}\n`, line(rows[0]), rule, ...rows.slice(1).map(line)].join("\n"));
}

/** Milliseconds. */
export async function timed(work: () => unknown): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}
