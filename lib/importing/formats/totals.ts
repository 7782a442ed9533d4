import { type DecimalMark, readNumber } from "../source/numbers";

const LABEL =
  /(?:^|[\s(])(?:(?:sub-?)?tota(?:ls?|le|al|ux)|totalt|sum|summ[ae]|somme|suma|soma|(?:ins)?gesamt\w*|zwischensumme|razem|celkem|toplam|yhteensä|итого|всего|合計|合计|总计|總計|합계)(?:$|[\s:)])/i;
const BARE_LABEL = /^(?:(?:grand |sub-?)?totals?|sum|summe|gesamt):?$/i;

/** Whether a row sums up those above: surely, by its figures alone, or by its label alone. */
export type Likeness = "totals" | "figures" | "label";

interface Sum {
  all: number;
  /** Since the last row of subtotals. */
  group: number;
  /** Values other than zero. */
  terms: number;
  first: number;
}

/** The running sums of a table's columns, by which a row of totals is known. */
export class ColumnSums {
  /** Set once a row could not be read, so that the sums prove nothing. */
  isIncomplete: boolean = false;
  /** For each column, a sum under each decimal mark. A column of words has none. */
  private readonly columns: (Record<DecimalMark, Sum> | undefined)[];

  constructor(width: number) {
    const zero = (): Sum => ({ all: 0, group: 0, terms: 0, first: 0 });
    this.columns = Array.from({ length: width }, () => ({ point: zero(), comma: zero() }));
  }

  add(cells: readonly string[]): void {
    this.columns.forEach((sums, at) => {
      if (!sums) return;
      const text = cells[at].trim();
      const point = readNumber(text, "point");
      const comma = /[.,]/.test(text) ? readNumber(text, "comma") : point;
      if (point === undefined && comma === undefined && text.length > 8)
        this.columns[at] = undefined;
      addTerm(sums.point, Number(point ?? 0));
      addTerm(sums.comma, Number(comma ?? 0));
    });
  }

  endGroup(): void {
    for (const sums of this.columns) if (sums) sums.point.group = sums.comma.group = 0;
  }

  /** Only the last row is suspected with no label to say so. */
  likeness(cells: readonly string[], isLast: boolean): Likeness | undefined {
    const label = cells.find((cell) => cell.trim() !== "")?.trim() ?? "";
    const isLabelled = label.length < 40 && LABEL.test(label);
    if (!isLabelled && !isLast) return undefined;
    const filled = [...cells.entries()].filter(([, cell]) => cell.trim() !== "");
    const figures = filled.filter(([, cell]) => readings(cell).length > 0);
    const matches = figures.flatMap(([at, cell]) => this.sumThatIs(at, cell) ?? []);
    const telling = matches.filter(({ terms }) => terms > 1);
    const isBare = BARE_LABEL.test(label);
    const onlyFigures = filled.length === figures.length + 1;
    const hasGaps = filled.length < this.columns.length;

    if (isLabelled && (isLast || isBare) && telling.length > 0) {
      // Beside its sums, such a row may have a mean.
      if (matches.length === figures.length) return "totals";
      if (onlyFigures && matches.length * 2 >= figures.length)
        return hasGaps ? "totals" : "figures";
    }
    if (isBare && onlyFigures && hasGaps) {
      // There is a firm called Total.
      const mayBeName = /^total$/i.test(label) && matches.length === 0 && figures.length > 0;
      return mayBeName && !this.isIncomplete ? "label" : "totals";
    }
    if (!isLast || matches.length < figures.length) return undefined;
    // Small numbers add up by chance, and 1, 2, 3 always does.
    const proof = telling.filter(({ all, first, terms }) => terms > 2 || all !== first * 3);
    const isUnlikely = proof.length > 1 || proof.some(({ all }) => hasGaps || Math.abs(all) >= 10);
    return isUnlikely ? "figures" : undefined;
  }

  private sumThatIs(column: number, cell: string): Sum | undefined {
    for (const [mark, number] of readings(cell)) {
      const sum = this.columns[column]?.[mark];
      const places = number.split(".")[1]?.length;
      const rounding = (places ? 0.5 / 10 ** places : 0) + Math.abs(Number(number)) * 1e-12;
      const isNear = (value: number): boolean => Math.abs(value - Number(number)) <= rounding;
      if (sum && (isNear(sum.all) || isNear(sum.group))) return sum;
    }
    return undefined;
  }
}

function addTerm(sum: Sum, value: number): void {
  if (value === 0) return;
  if (sum.terms++ === 0) sum.first = value;
  sum.all += value;
  sum.group += value;
}

function readings(cell: string): (readonly [DecimalMark, string])[] {
  return (["point", "comma"] as const).flatMap((mark) => {
    const number = readNumber(cell.trim(), mark);
    return number === undefined ? [] : [[mark, number] as const];
  });
}
