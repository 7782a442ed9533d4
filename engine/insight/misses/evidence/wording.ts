const LONGEST_QUOTE = 60;
const MOST_LISTED = 4;

export function clip(text: string, length: number = LONGEST_QUOTE): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length).replace(/[\ud800-\udbff]$/, "")}…`;
}

/** A name or a value within a sentence. */
export function code(value: unknown): string {
  return `\`${clip(String(value)).replace(/[`\n]/g, " ") || '""'}\``;
}

/** "`a`, `b` and `c`". */
export function codeList(values: readonly unknown[]): string {
  const shown = values.slice(0, MOST_LISTED).map(code);
  if (values.length > MOST_LISTED) shown.push(`${values.length - MOST_LISTED} more`);
  if (shown.length < 2) return shown[0] ?? "nothing";
  return `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** A measure, to as many digits as tell it from its neighbours. */
export function figure(value: number): number {
  return Number(value.toPrecision(6));
}
