export interface TimeZone {
  readonly id: string;
  /** Milliseconds that local time is ahead of UTC at this instant. */
  offsetAt(epochMillis: number): number;
  /** The instant of a wall-clock time, given as if it were UTC. Gaps and overlaps go as in Java. */
  toInstant(localMillis: number): number;
}

export interface DateParsing {
  /** For text that names no offset. Default: UTC. */
  readonly zone?: TimeZone;
  /** Fill missing time units, and round date math, to the end of the unit, as `gt` and `lte` do. */
  readonly roundUp?: boolean;
}

/** One or more formats joined by `||`. Instants are epoch milliseconds. */
export interface DateFormat {
  readonly pattern: string;
  /** Throws an `EngineError` of type `Fault.unreadable`. */
  parse(text: string, options?: DateParsing): number;
  /** The same, but `undefined` for text that does not fit. */
  tryParse(text: string, options?: DateParsing): number | undefined;
  /** Also reads date math: `now-1d/d`, `2024-01-31||+1M`. */
  parseMath(text: string, now: () => number, options?: DateParsing): number;
  /** The nanoseconds in the text past the millisecond that `parse` gives. */
  nanosIn(text: string, options?: DateParsing): number;
  format(epochMillis: number, zone?: TimeZone, nanos?: number): string;
}
