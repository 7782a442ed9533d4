// Puts the steps of a vector's score, and of a fused one, into words.
import { type Explanation, figure } from "./explanation";

export interface Line {
  readonly sign?: "×" | "=";
  readonly value: number;
  readonly name: string;
  readonly text: string;
}

/** A step as a reader would have it told. Names and formulas are in backticks. */
export interface Account {
  readonly kind: "vector" | "share" | "computed";
  readonly field?: string;
  readonly label: string;
  /** Which of the fused rankings it is: the same in every document's explanation. */
  readonly side?: string;
  readonly opening: string;
  readonly lines: readonly Line[];
  /** Scores that went into it. */
  readonly inner: readonly Explanation[];
}

const VECTOR = /^vector score of \[(.*)\], computed as (.*) from:$/s;
const WITHIN = /^within top (\d+)/;
const MEASURE = /^(similarity|distance), (.*?)(?: of \[(.*)\])?$/s;
const SHARE = /^share of query (?:at index \[(\d+)\]|\[(.*)\]), (?:computed|which)/s;
const NORMALIZED = /^normalized by \[(\w+)\], computed as (.*?),? from:$/s;
const MEAN = /^(geometric|harmonic)_mean combination of/;

export function accountOf(step: Explanation): Account | undefined {
  return vector(step) ?? script(step) ?? share(step) ?? mean(step);
}

export function isShare({ description }: Explanation): boolean {
  return SHARE.test(description);
}

function vector(step: Explanation): Account | undefined {
  const own = { kind: "vector", label: "vector", lines: [], inner: [] } as const;
  const absent = /^no vector in \[(.*)\]$/s.exec(step.description)?.[1];
  if (absent) return { ...own, field: absent, opening: "The document has no vector to compare." };
  const k = WITHIN.exec(step.description)?.[1];
  const kept = `Its vector is near enough to the query’s to be kept, with a k of ${k}`;
  const scored = k ? step.details[0] : step;
  const [, field, formula] = VECTOR.exec(scored?.description ?? "") ?? [];
  if (field === undefined || !MEASURE.test(scored.details[0]?.description ?? "")) {
    const opening = `${kept}. This server does not say how near.`;
    return k ? { ...own, opening } : undefined;
  }
  const text = `\`${formula}\`, so that nearer scores more and no score is negative.`;
  return {
    ...own,
    field,
    opening: k
      ? `${kept}, and scores by how near it is.`
      : "It scores by how near its vector is to the query’s.",
    lines: [measureLine(scored.details[0]), { sign: "=", value: step.value, name: "Score", text }],
  };
}

function measureLine({ value, description }: Explanation): Line {
  const [, symbol, name, field] = MEASURE.exec(description)!;
  const what = field ? `What \`${name}\` gives for \`${field}\`.` : `The ${name}.`;
  return symbol === "distance"
    ? { value, name: "Distance", text: `${what} Lower is nearer, and 0 is the same vector.` }
    : { value, name: "Similarity", text: `${what} Higher is nearer.` };
}

function script({ value, description, details }: Explanation): Account | undefined {
  const measures = details.filter((each) => MEASURE.exec(each.description)?.[3]);
  if (measures.length === 0) return undefined;
  const source = /type=inline, .*?idOrCode='(.*)', options=/s.exec(description)?.[1];
  const isShown = source !== undefined && source.length <= 200 && !source.includes("`");
  const text = isShown ? `\`${source.trim().replace(/\s+/g, " ")}\`` : "What the script returns.";
  return {
    kind: "vector",
    field: MEASURE.exec(measures[0].description)![3],
    label: "script",
    opening: "A script measures how near its vector is to the query’s, and makes a score of that.",
    lines: [...measures.map(measureLine), { sign: "=", value, name: "Score", text }],
    inner: details.flatMap((each) => (each.description.startsWith("_score:") ? each.details : [])),
  };
}

function share({ value, description, details }: Explanation): Account | undefined {
  const found = SHARE.exec(description);
  if (!found) return undefined;
  const side = found[2] ?? `query ${Number(found[1]) + 1}`;
  const own = { kind: "share", side } as const;
  const [weight, scaled, third] = details;
  if (!scaled?.details.length) {
    const opening = "The document is not among the hits that this query gave, so it gets nothing.";
    return { ...own, label: "not found", opening, lines: [], inner: [] };
  }
  const [first, ...constants] = scaled.details;
  const [, technique, formula] = NORMALIZED.exec(scaled.description) ?? [];
  const [rank, constant] = technique === "rrf" ? constants : technique ? [] : [scaled, third];
  const scores = `This query gives it a score of ${figure(first.value)}`;
  const lines: Line[] = [];
  let opening: string;
  if (rank && constant) {
    opening = `This query puts it in place ${rank.value}. Only the place counts, and not its score of ${figure(first.value)}.`;
    const text = `\`1 / (${rank.value} + ${constant.value})\`: the place, and the rank constant.`;
    lines.push({ value: 1 / (rank.value + constant.value), name: "For its place", text });
  } else if (technique === "none") {
    opening = `${scores}, which is taken as it is.`;
    lines.push({ value: scaled.value, name: "Score", text: "No normalizer scales it." });
  } else {
    opening = `${scores}, which is scaled against its other hits.`;
    const given = constants.map(
      (each) => `${each.description.split(",")[0]} ${figure(each.value)}`,
    );
    const text = `By \`${technique}\`: \`${formula}\`, with ${given.join(" and ")}.`;
    lines.push({ value: scaled.value, name: "Scaled score", text });
  }
  const counts = { value: weight.value, name: "Weight", text: "How much this query counts." };
  if (description.includes("enters the mean")) lines.push(counts);
  else lines.push({ ...counts, sign: "×" }, { sign: "=", value, name: "Its share", text: "" });
  return { ...own, label: natureOf(first), opening, lines, inner: [first] };
}

function mean({ value, description, details }: Explanation): Account | undefined {
  const name = MEAN.exec(description)?.[1];
  if (!name || !details.every(isShare)) return undefined;
  return {
    kind: "computed",
    label: `${name} mean`,
    opening: `The score is the weighted ${name} mean of the scaled scores below, so it does not split into shares. A query that did not find the document is left out.`,
    lines: [{ value, name: "Mean", text: "" }],
    inner: details,
  };
}

/** What a ranking goes by, as far as its explanation shows. */
function natureOf(root: Explanation): string {
  const has = (pattern: RegExp, step: Explanation = root): boolean =>
    pattern.test(step.description) ||
    (step.value !== 0 && step.details.some((each) => has(pattern, each)));
  const natures = [has(/^weight\(/) && "words", has(MEASURE) && "vector"].filter(Boolean);
  return natures.join(" and ") || "matches";
}
