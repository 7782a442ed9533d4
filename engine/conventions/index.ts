import type { Fault } from "./fault";
import type { SearchQuirks } from "./searching";
import type { SurfaceQuirks } from "./surface";
import type { ClusterQuirks } from "./cluster";

export { Fault } from "./fault";

/** What a server does with a parameter, where that is not what Scorebook's table says. */
export type ParameterRule =
  /** It has no such parameter. `hint` says which server has, and what to write instead. */
  | { readonly kind: "refused"; readonly hint: string }
  /** It has it, and Scorebook does not: a 501. */
  | { readonly kind: "lacking" }
  /** It has it, and it can change no answer. */
  | { readonly kind: "inert" }
  | { readonly kind: "deprecated"; readonly warning: string };

/** How one server differs from another inside the features that both have. */
export interface Conventions extends ClusterQuirks, SurfaceQuirks, SearchQuirks {
  /** What the server calls each kind of fault. */
  readonly errorTypes: Readonly<Record<Fault, string>>;
  /** Faults of Java or Lucene. Only the server's own can be a root cause, so a wrapper replaces these. */
  readonly foreignFaults: ReadonlySet<string>;
  /**
   * By feature, then by key. A feature is `query:NAME`, `aggregation:NAME`, `field:TYPE`, `url:` and
   * a route's first path, or else the `owner` under which the parameters are read. The keys of
   * `api` are parts of paths, those of `setting` index settings, and those of `value:KEY` values.
   */
  readonly parameters: Readonly<Record<string, Readonly<Record<string, ParameterRule>>>>;
}
