// What the lessons' prose says of their answers, and of the things that it tells a reader to try.
import { cellsOf } from "@/lib/notebook/run";
import { CHANGING_DATA } from "./changing-data";
import { FILTERS } from "./filters";
import { FIRST_STEPS } from "./first-steps";
import { FULL_TEXT } from "./full-text";
import { PROJECT } from "./project";
import { SCORES } from "./scores";
import { SETS } from "./sets";
import { SHAPING_RESULTS } from "./shaping-results";
import { SURPRISES } from "./surprises";
import { UNDER_THE_HOOD } from "./under-the-hood";
import { VECTORS } from "./vectors";

/** By lesson: words of its prose, a cell's index, what to read, its value, and an edit to make first. */
const CLAIMS = {
  ...FIRST_STEPS,
  ...FULL_TEXT,
  ...FILTERS,
  ...SETS,
  ...SHAPING_RESULTS,
  ...SCORES,
  ...VECTORS,
  ...CHANGING_DATA,
  ...SURPRISES,
  ...UNDER_THE_HOOD,
  ...PROJECT,
};

/** Each claim, with a cell that shows it. */
export function claimsOf({ slug, notebook, dialect }) {
  return (CLAIMS[slug] ?? []).map(([words, index, read, value, edit]) => {
    const after = cellsOf(notebook)[typeof index === "function" ? index(dialect) : index];
    const source = edit ? after.source.replace(...edit) : after.source;
    if (edit && source === after.source) throw new Error(`${slug}: cell ${index} lacks ${edit[0]}`);
    const expected = typeof value === "function" ? value(dialect) : value;
    return { words, read, expected, after, cell: { kind: "cell", source } };
  });
}

/** The notebook with each claim's cell below the one that it is about. */
export function withClaims(notebook, claims) {
  const below = (block) => claims.filter(({ after }) => after === block).map(({ cell }) => cell);
  return { ...notebook, blocks: notebook.blocks.flatMap((block) => [block, ...below(block)]) };
}
