import { didYouMean, type Place, unsupported } from "../errors";

export interface RegistryChanges<Feature> {
  /** New features, or others under a name that is taken. */
  readonly added?: Readonly<Record<string, Feature>>;
  readonly lacking?: string;
  /** Names that this server does not have, each with its hint. */
  readonly elsewhere?: Readonly<Record<string, string>>;
}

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
    /** For names that only other servers have: who has each, and what to write instead. */
    private readonly elsewhere: ReadonlyMap<string, string> = new Map(),
  ) {
    this.types = new Map(Object.entries(types));
    this.lacking = new Set(lacking.match(/\S+/g)?.filter((name) => !this.types.has(name)));
  }

  /** Throws a 501 for what only the real server has. */
  find(name: string, place?: Place): Feature | undefined {
    if (this.lacking.has(name)) throw unsupported(`the [${name}] ${this.noun}`, place);
    return this.types.get(name);
  }

  /** What to try in place of a name that `find` does not know. */
  hintFor(name: string): string | undefined {
    return this.elsewhere.get(name) ?? didYouMean(name, this.types.keys());
  }

  with({ added = {}, lacking = "", elsewhere = {} }: RegistryChanges<Feature>): Registry<Feature> {
    const isKept = (name: string): boolean => !Object.hasOwn(elsewhere, name);
    const kept = [...this.types].filter(([name]) => isKept(name));
    return new Registry(
      this.noun,
      { ...Object.fromEntries(kept), ...added },
      [...[...this.lacking].filter(isKept), lacking].join(" "),
      new Map([...this.elsewhere, ...Object.entries(elsewhere)]),
    );
  }
}

export function byOwnName<Feature extends { readonly name: string }>(
  features: readonly Feature[],
): Record<string, Feature> {
  return Object.fromEntries(features.map((feature) => [feature.name, feature]));
}
