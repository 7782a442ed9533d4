import type { Fault } from "./fault";

export { Fault } from "./fault";

/** How one server differs from another inside the features that both have. */
export interface Conventions {
  /** What the server calls each kind of fault. */
  readonly errorTypes: Readonly<Record<Fault, string>>;
  /** Faults of Java or Lucene. Only the server's own can be a root cause, so a wrapper replaces these. */
  readonly foreignFaults: ReadonlySet<string>;
  /** Whether BM25 keeps the factor `k1 + 1`, which Lucene dropped. */
  readonly scalesBm25: boolean;
}
