import { unsupported } from "../errors";
import type { ComponentType } from "../analysis/component";

/** The components of one kind, and the names of those that only a real server has. */
export class Registry<Stage> {
  readonly types: ReadonlyMap<string, ComponentType<Stage>>;
  readonly lacking: ReadonlySet<string>;

  constructor(
    /** Such as "token filter". */
    readonly noun: string,
    types: Readonly<Record<string, ComponentType<Stage>>>,
    lacking: string = "",
  ) {
    this.types = new Map(Object.entries(types));
    this.lacking = new Set(lacking.match(/\S+/g));
  }

  /** Throws a 501 for a type that only a real server has. */
  find(name: string): ComponentType<Stage> | undefined {
    if (this.lacking.has(name)) throw unsupported(`the [${name}] ${this.noun}`);
    return this.types.get(name);
  }
}
