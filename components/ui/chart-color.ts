const COLORS = 6;

/** Each level of nesting, or each series, has its own colour. */
export function chartColor(position: number): string {
  return `var(--color-chart-${(position % COLORS) + 1})`;
}
