// Turns Lucene's tree of sums, products and maxima into parts that simply add up to the score.
import { type Bm25, readBm25 } from "./bm25";
import { type Explanation, figure, isAbout } from "./explanation";
import { type Account, accountOf, isShare } from "./vector-steps";

/** Something above a part in the tree that multiplies it. */
export interface Factor {
  readonly label: string;
  readonly value: number;
  readonly steps: readonly Explanation[];
}

export interface ScorePart {
  /** The same for the same clause in another document's explanation. */
  readonly key: string;
  readonly kind: "term" | "constant" | "filter" | Account["kind"];
  readonly field?: string;
  readonly label: string;
  /** What it adds to the score: its step's value, times its factors. */
  readonly value: number;
  readonly factors: readonly Factor[];
  readonly bm25?: Bm25;
  /** For a vector, or a side of a fusion. */
  readonly account?: Account;
  readonly step: Explanation;
}

type Piece = Omit<ScorePart, "key">;

const WEIGHT = /^weight\((.*) in \d+\) \[\w*Similarity\]/s;
const BEST = /^max (?:plus (\S+) times others )?of/;
const NESTED = /^Score based on (\d+) child docs/;
/** Steps that show no working, and yet differ from one document to the next. */
const VARYING = /^(script score|Score based on|A match, join value)/;
const FIELD = /^([^\s:()"]+):(.+)$/s;
/** Filters that the server adds by itself, to keep nested objects and their parents apart. */
const OWN_FILTER = /\b(_primary_term|_nested_path)\b/;

const FACTOR_LABELS: readonly (readonly [RegExp, string])[] = [
  [/^primaryWeight/, "query_weight"],
  [/^secondaryWeight/, "rescore_query_weight"],
  [/^Matched boosting query/, "negative_boost"],
  [/^boost/, "boost"],
  [/^(min of|function score|field value|Function for)/, "function_score"],
];

/** Grouped by field, with the largest field first, and in it the largest part. */
export function splitScore(root: Explanation): ScorePart[] {
  const counts = new Map<string, number>();
  const totals = new Map<string | undefined, number>();
  const parts = split(root, []).map((piece) => {
    const name = `${piece.kind} ${piece.field} ${piece.account?.side ?? piece.label}`;
    counts.set(name, (counts.get(name) ?? 0) + 1);
    totals.set(piece.field, (totals.get(piece.field) ?? 0) + piece.value);
    return { ...piece, key: `${name} ${counts.get(name)}` };
  });
  const fields = [...totals.keys()].sort((left, right) => totals.get(right)! - totals.get(left)!);
  return parts.sort(
    (left, right) =>
      fields.indexOf(left.field) - fields.indexOf(right.field) || right.value - left.value,
  );
}

function split(step: Explanation, factors: readonly Factor[]): Piece[] {
  const { description, details, value } = step;
  const share = factors.reduce((product, factor) => product * factor.value, value);
  const piece = (kind: Piece["kind"], subject: string, bm25?: Bm25): Piece[] => [
    { kind, ...nameOf(subject), value: share, factors, bm25, step },
  ];
  const account = accountOf(step);
  if (account) {
    const { kind, field, label } = account;
    return [{ kind, field, label, value: share, factors, account, step }];
  }
  const weight = WEIGHT.exec(description);
  if (weight) return piece("term", weight[1], readBm25(step));
  if (description.startsWith("match on required clause")) {
    const filter = details.at(-1)?.description ?? "";
    return OWN_FILTER.test(filter) ? [] : piece("filter", WEIGHT.exec(filter)?.[1] ?? filter);
  }
  if (details.length === 0 && !VARYING.test(description)) return piece("constant", description);
  return opened(step, factors) ?? piece("computed", computedName(step));
}

/** The parts of a step whose arithmetic is plain, and has been checked. */
function opened(step: Explanation, factors: readonly Factor[]): Piece[] | undefined {
  const { description, details, value } = step;
  const sum = details.reduce((total, each) => total + each.value, 0);
  if ((/^sum of/.test(description) || details.some(isShare)) && isAbout(sum, value)) {
    return details.flatMap((each) => split(each, factors));
  }
  const best = BEST.exec(description);
  if (best) {
    const winner = details.reduce((most, each) => (each.value > most.value ? each : most));
    const tie = { label: "tie_breaker", value: Number(best[1] ?? 0), steps: [] };
    if (!isAbout(winner.value + tie.value * (sum - winner.value), value)) return undefined;
    return details.flatMap((each) => split(each, each === winner ? factors : [...factors, tie]));
  }
  if (/product of:?$/.test(description) && !description.startsWith("script")) {
    const main = details.find(({ description: name }) => name !== "boost") ?? details[0];
    const steps = details.filter((each) => each !== main);
    const factor = steps.reduce((product, each) => product * each.value, 1);
    if (!isAbout(main.value * factor, value) || main.description.startsWith("constant score"))
      return undefined;
    const label =
      FACTOR_LABELS.find(([name]) => name.test(steps[0]?.description ?? ""))?.[1] ?? "factor";
    return split(main, factor === 1 ? factors : [...factors, { label, value: factor, steps }]);
  }
  const isWrapper =
    /result of:$|^_score:/.test(description) || NESTED.exec(description)?.[1] === "1";
  return isWrapper && details.length === 1 && isAbout(sum, value)
    ? split(details[0], factors)
    : undefined;
}

function nameOf(subject: string): { field?: string; label: string } {
  const plain = subject.replace(/\^[\d.E-]+$/, "").replace(/^ConstantScore\((.*)\)$/s, "$1");
  if (plain === "*:*") return { label: "match_all" };
  const synonyms = /^Synonym\((.*)\)$/s.exec(plain)?.[1];
  const [, field, label] = FIELD.exec(synonyms ?? plain) ?? [];
  if (field === undefined) return { label: plain };
  if (synonyms) return { field, label: label.split(` ${field}:`).join(" / ") };
  return /\s[+#-]?[\w.]+:/.test(label) ? { label: plain } : { field, label };
}

function computedName({ description }: Explanation): string {
  if (description.startsWith("script score")) return "script";
  if (NESTED.test(description)) return "nested objects";
  if (description.startsWith("rescored")) return "rescore";
  if (/join value/.test(description)) return "related documents";
  return /^(min of|avg of|function score)/.test(description)
    ? "function_score"
    : description.replace(/(, computed as .*|:)$/s, "");
}

/** The scores that a script, a nested query or a fusion started from, if its step holds any. */
export function innerScores({ step, account }: ScorePart): readonly Explanation[] {
  if (account) return account.inner;
  const { description, details } = step;
  if (NESTED.test(description) || description.startsWith("rescored")) return details.slice(0, 1);
  return details.find((each) => each.description.startsWith("_score:"))?.details ?? [];
}

/** A sentence for a score that several searches made together. */
export function blendText(parts: readonly ScorePart[]): string | undefined {
  const sumOf = (kind: ScorePart["kind"]): number =>
    parts.reduce((sum, part) => sum + (part.kind === kind ? part.value : 0), 0);
  const sides = parts.filter(({ kind }) => kind === "share");
  if (sides.length > 1) {
    const shares = sides.map(({ account, label, value }) =>
      account!.inner.length > 0
        ? `${figure(value)} from ${account!.side} (${label})`
        : `nothing from ${account!.side}`,
    );
    return `The score fuses ${sides.length} rankings: it gets ${new Intl.ListFormat("en-GB").format(shares)}.`;
  }
  const [words, vectors] = [sumOf("term"), sumOf("vector")];
  if (words === 0 || vectors === 0) return undefined;
  return `The words give ${figure(words)} and nearness gives ${figure(vectors)}. They are added up, though they are not on one scale.`;
}
