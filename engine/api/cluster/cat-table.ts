import { illegalArgument, unsupported } from "../../errors";
import { fitsPattern } from "../../patterns/name-pattern";
import type { ApiReply } from "../route";
import type { UrlParameters } from "../url-parameters";

const BYTE_UNITS = ["b", "kb", "mb", "gb", "tb", "pb"];

export const CAT_PARAMETERS: readonly string[] = [
  "format",
  "v",
  "h",
  "s",
  "bytes",
  "local",
  "help",
];

export interface Column<Row> {
  /** Its heading, then its short names. */
  readonly names: readonly string[];
  readonly isBytes?: boolean;
  /** Shown only when `h` names it. */
  readonly isOptional?: boolean;
  /** `undefined` for what does not apply or cannot be known: a blank, or null in JSON. */
  read(row: Row): string | number | undefined;
}

/** Rows as a `_cat` API prints them: aligned text, or JSON with every value a string. */
export function catReply<Row>(
  rows: readonly Row[],
  columns: readonly Column<Row>[],
  url: UrlParameters,
): ApiReply {
  if (url.boolean("help")) {
    const lines = columns.map(({ names: [name, ...short] }) => [name, "|", short.join(",")]);
    return { text: align(lines, [false, false, false]) };
  }
  const find = (name: string): Column<Row> => {
    const column = columns.find(({ names }) => names.includes(name));
    if (column) return column;
    throw unsupported(`the column [${name}]`);
  };
  const all = columns.map(({ names }) => names[0]);
  const usual = columns.filter(({ isOptional }) => !isOptional).map(({ names }) => names[0]);
  const headings = (url.list("h") ?? usual).flatMap((name) =>
    name.includes("*") ? all.filter((each) => fitsPattern(name, each)) : [name],
  );
  const shown = headings.map(find);
  const sorted = [...rows];
  for (const [name, order] of (url.list("s") ?? []).map((key) => key.split(":")).reverse()) {
    const read = (row: Row): string | number => find(name).read(row) ?? "";
    const sign = order === "desc" ? -1 : 1;
    sorted.sort((one, other) => sign * (+(read(one) > read(other)) - +(read(one) < read(other))));
  }
  const cells = sorted.map((row) =>
    shown.map(({ read, isBytes }) => {
      const value = read(row);
      if (value === undefined) return null;
      return isBytes ? printBytes(Number(value), url.string("bytes")) : String(value);
    }),
  );
  const format = url.string("format") ?? "text";
  if (format === "json" || format === "yaml") {
    return { body: cells.map((line) => new Map(line.map((cell, at) => [headings[at], cell]))) };
  }
  if (format !== "text" && format !== "txt") throw unsupported(`the format [${format}]`);
  const isNumeric = shown.map(({ read }) => rows.some((row) => typeof read(row) === "number"));
  const lines = cells.map((line) => line.map((cell) => cell ?? ""));
  return { text: align(url.boolean("v") ? [headings, ...lines] : lines, isNumeric) };
}

function align(lines: readonly string[][], isNumeric: readonly boolean[]): string {
  const widths = isNumeric.map((_, at) => Math.max(...lines.map((line) => line[at].length)));
  const pad = (cell: string, at: number): string =>
    isNumeric[at] ? cell.padStart(widths[at]) : cell.padEnd(widths[at]);
  return lines.map((line) => `${line.map(pad).join(" ").trimEnd()}\n`).join("");
}

function printBytes(bytes: number, unit: string | undefined): string {
  if (unit === undefined) {
    const power = Math.floor(Math.log2(Math.max(1, bytes)) / 10);
    return `${Math.floor((bytes / 1024 ** power) * 10) / 10}${BYTE_UNITS[power]}`;
  }
  const power = BYTE_UNITS.findIndex((each) => each === unit || each === `${unit}b`);
  if (power < 0) throw illegalArgument(`[bytes] must be one of [${BYTE_UNITS}], but is [${unit}]`);
  return String(Math.floor(bytes / 1024 ** power));
}
