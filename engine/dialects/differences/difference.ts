import { DIALECT_TITLES, type DialectName } from "../names";

/** Names that only some servers have. The others refuse them, with a hint. */
export interface Difference {
  readonly servers: readonly DialectName[];
  /** With white space between. */
  readonly names: string;
  /** What Scorebook does as one of those servers, if not what its own tables say. */
  readonly there?: "lacking" | "inert";
  /** What to write on the others, as a sentence. */
  readonly instead?: string;
}

/** By feature, as `Conventions.parameters` names them. A key may list several, with commas between. */
export type Differences = Readonly<Record<string, readonly Difference[]>>;

export const ELASTIC: readonly DialectName[] = ["elasticsearch-9"];
export const OPEN: readonly DialectName[] = ["opensearch-3", "opensearch-2"];
export const OPEN_3: readonly DialectName[] = ["opensearch-3"];
export const OPEN_2: readonly DialectName[] = ["opensearch-2"];
export const NEWER: readonly DialectName[] = [...ELASTIC, ...OPEN_3];
export const ALL: readonly DialectName[] = [...ELASTIC, ...OPEN];

type Row = (servers: readonly DialectName[], names: string, instead?: string) => Difference;

/** The shared tables and registries have these. */
export const only: Row = (servers, names, instead) => ({ servers, names, instead });

/** Scorebook lacks these, so they get a 501 unless the dialect adds them to a registry. */
export const lacking: Row = (...row) => ({ ...only(...row), there: "lacking" });

/** These are accepted, and can change no answer. */
export const inert: Row = (...row) => ({ ...only(...row), there: "inert" });

export function hintFor(name: string, { servers, instead }: Difference): string {
  const titles = servers === OPEN ? ["OpenSearch"] : servers.map((each) => DIALECT_TITLES[each]);
  const who = `Only ${titles.join(" and ")} ${titles.length > 1 ? "have" : "has"} \`${name}\`.`;
  return instead ? `${who} ${instead}` : who;
}
