import { type Place, unsupported } from "../errors";

/** A dialect's features of one kind, by name, and the names of those that only its real server has. */
export class Registry<Feature> {
  readonly types: ReadonlyMap<string, Feature>;
  readonly lacking: ReadonlySet<string>;

  constructor(
    /** Such as "token filter". */
    readonly noun: string,
    types: Readonly<Record<string, Feature>>,
    /** Names with white space between. */
    lacking: string = "",
  ) {
    this.types = new Map(Object.entries(types));
    this.lacking = new Set(lacking.match(/\S+/g)?.filter((name) => !this.types.has(name)));
  }

  /** Throws a 501 for what only the real server has. */
  find(name: string, place?: Place): Feature | undefined {
    if (this.lacking.has(name)) throw unsupported(`the [${name}] ${this.noun}`, place);
    return this.types.get(name);
  }

  with(added: Readonly<Record<string, Feature>>): Registry<Feature> {
    const types = { ...Object.fromEntries(this.types), ...added };
    return new Registry(this.noun, types, [...this.lacking].join(" "));
  }
}

export function byOwnName<Feature extends { readonly name: string }>(
  features: readonly Feature[],
): Record<string, Feature> {
  return Object.fromEntries(features.map((feature) => [feature.name, feature]));
}
