import { illegalArgument } from "../../errors";
import { JsonObject } from "../../json";
import { kinds, notSupported, optional, type Parameter, required } from "../../parameters";
import { scriptKind } from "../../script";
import type { AggregationContext } from "../aggregation";

/** How many documents have a term, and how many there are, in the bucket and in the background. */
export interface Frequencies {
  readonly count: number;
  readonly size: number;
  readonly backgroundCount: number;
  readonly backgroundSize: number;
}

/** Only a term that scores above 0 is significant. */
export type Heuristic = (frequencies: Frequencies) => number;
type HeuristicMaker = (context: AggregationContext) => Heuristic;

/** Documents with the term and without it, inside the bucket and outside it. */
interface Table {
  readonly withIn: number;
  readonly withOut: number;
  readonly withoutIn: number;
  readonly withoutOut: number;
}

const jlh: Heuristic = ({ count, size, backgroundCount, backgroundSize }) => {
  if (size === 0 || backgroundSize === 0) return 0;
  const [share, usual] = [count / size, Math.max(1, backgroundCount) / backgroundSize];
  return share > usual ? (share - usual) * (share / usual) : 0;
};

const percentage: Heuristic = ({ count, backgroundCount }) =>
  backgroundCount === 0 ? 0 : count / backgroundCount;

function chiSquare({ withIn: a, withOut: b, withoutIn: c, withoutOut: d }: Table): number {
  return ((a + b + c + d) * (a * d - c * b) ** 2) / ((a + c) * (a + b) * (c + d) * (b + d));
}

function mutualInformation({ withIn: a, withOut: b, withoutIn: c, withoutOut: d }: Table): number {
  const all = a + b + c + d;
  const part = (cell: number, row: number, column: number): number =>
    cell === 0 ? 0 : (cell / all) * Math.log((all * cell) / (row * column));
  const sum =
    part(d, c + d, b + d) + part(c, c + d, a + c) + part(b, a + b, b + d) + part(a, a + b, a + c);
  return sum / Math.LN2;
}

function googleDistance({ withIn: a, withOut: b, withoutIn: c, withoutOut: d }: Table): number {
  if (a === 0) return 0;
  if (b === 0 && c === 0) return 1;
  const logs = [Math.log(a + b), Math.log(a + c)];
  return Math.exp(
    -(Math.max(...logs) - Math.log(a)) / (Math.log(a + b + c + d) - Math.min(...logs)),
  );
}

function tableOf(frequencies: Frequencies, isSuperset: boolean): Table {
  const { count, size, backgroundCount, backgroundSize } = frequencies;
  const withOut = backgroundCount - (isSuperset ? count : 0);
  const withoutOut = backgroundSize - (isSuperset ? size : 0) - withOut;
  if (withOut >= 0 && withoutOut >= 0) {
    return { withIn: count, withOut, withoutIn: size - count, withoutOut };
  }
  throw illegalArgument("The bucket has documents that the background lacks", {
    hint: "Give the heuristic `background_is_superset: false`.",
  });
}

const TABLE_PARAMETERS = {
  background_is_superset: optional(kinds.boolean, "Whether the background holds the bucket.", true),
  include_negatives: optional(kinds.boolean, "Also keeps terms that are unusually rare.", false),
};

function ofTable(
  score: (table: Table) => number,
  help: string,
): Parameter<HeuristicMaker | undefined> {
  const kind = kinds.refine(
    kinds.objectOf(TABLE_PARAMETERS),
    (values): HeuristicMaker =>
      () =>
      (frequencies) => {
        const table = tableOf(frequencies, values.background_is_superset);
        const { withIn, withOut, withoutIn, withoutOut } = table;
        const isRarer = withIn / (withIn + withoutIn) < withOut / (withOut + withoutOut);
        return isRarer && !values.include_negatives ? -Infinity : score(table);
      },
  );
  return optional(kind, help);
}

function plain(heuristic: Heuristic, help: string): Parameter<HeuristicMaker | undefined> {
  return optional(
    kinds.refine(kinds.objectOf({}), () => () => heuristic),
    help,
  );
}

const distanceKind = kinds.refine(
  kinds.objectOf({ background_is_superset: TABLE_PARAMETERS.background_is_superset }),
  (values): HeuristicMaker =>
    () =>
    (frequencies) =>
      googleDistance(tableOf(frequencies, values.background_is_superset)),
);

const scriptedKind = kinds.refine(
  kinds.objectOf({ script: required(scriptKind, "Gives a term's score.") }),
  ({ script }): HeuristicMaker =>
    ({ shards }) => {
      const compiled = shards[0].compile(script, "heuristic");
      return ({ count, size, backgroundCount, backgroundSize }) =>
        compiled.runAsNumber({
          longs: {
            _subset_freq: count,
            _subset_size: size,
            _superset_freq: backgroundCount,
            _superset_size: backgroundSize,
          },
        });
    },
);

type HeuristicName =
  | "jlh"
  | "percentage"
  | "chi_square"
  | "mutual_information"
  | "gnd"
  | "script_heuristic"
  | "p_value";

export const HEURISTICS: Readonly<Record<HeuristicName, Parameter<HeuristicMaker | undefined>>> = {
  jlh: plain(jlh, "The default score: the rise in a term's share, times the ratio of its shares."),
  percentage: plain(
    percentage,
    "Scores by the share of a term's documents that are in the bucket.",
  ),
  chi_square: ofTable(chiSquare, "Scores by the chi-square test of independence."),
  mutual_information: ofTable(
    mutualInformation,
    "Scores by mutual information, which favours frequent terms.",
  ),
  gnd: optional(distanceKind, "Scores by the normalized Google distance."),
  script_heuristic: optional(
    scriptedKind,
    "Scores by a script of `params._subset_freq`, `_subset_size`, `_superset_freq` and `_superset_size`.",
  ),
  p_value: notSupported,
};

export function chosenHeuristic(
  values: Readonly<Record<HeuristicName, HeuristicMaker | undefined>>,
  context: AggregationContext,
): Heuristic {
  // Of several, the real server keeps the last.
  const place = context.placeOf();
  const written =
    "object" in place && place.object instanceof JsonObject ? [...place.object.keys()] : [];
  const name = written.findLast((key): key is HeuristicName => Object.hasOwn(HEURISTICS, key));
  return name ? values[name]!(context) : jlh;
}
