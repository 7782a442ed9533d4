import { didYouMean, needsModel, type Place, unsupported } from "../errors";
import { conventions, definePart, isRunning } from "../runtime";

/** A feature whose code is in a part. */
class Deferred<Feature> {
  constructor(
    readonly get: () => Feature,
    readonly cue: string,
  ) {}
}

/** By name. */
export type Features<Feature> = Readonly<Record<string, Feature | Deferred<Feature>>>;

export interface RegistryChanges<Feature> {
  /** New features, or others under a name that is taken. */
  readonly added?: Features<Feature>;
  readonly lacking?: string;
  /** Names that this server does not have, each with its hint. */
  readonly elsewhere?: Readonly<Record<string, string>>;
}

/** A dialect's features of one kind, by name, and the names of those that only its real server has. */
export class Registry<Feature> {
  readonly names: ReadonlySet<string>;
  readonly lacking: ReadonlySet<string>;

  constructor(
    /** Such as "token filter". */
    readonly noun: string,
    private readonly features: Features<Feature>,
    /** Names with white space between. */
    lacking: string = "",
    /** For names that only other servers have: who has each, and what to write instead. */
    private readonly elsewhere: ReadonlyMap<string, string> = new Map(),
  ) {
    this.names = new Set(Object.keys(features));
    this.lacking = new Set(lacking.match(/\S+/g)?.filter((name) => !this.names.has(name)));
  }

  /** Every feature. Load the parts for `cues` first. */
  get types(): ReadonlyMap<string, Feature> {
    return new Map(Array.from(this.names, (name) => [name, this.named(name)]));
  }

  /** Text that asks for every feature that is loaded on demand. */
  get cues(): string {
    return JSON.stringify(
      Object.values(this.features).flatMap((each) => (each instanceof Deferred ? each.cue : [])),
    );
  }

  /** Throws a 501 for what only the real server has. */
  find(name: string, place?: Place): Feature | undefined {
    if (this.lacking.has(name)) {
      const feature = `the [${name}] ${this.noun}`;
      const instead = isRunning() ? conventions().insteadOfModels[name] : undefined;
      throw instead ? needsModel(feature, instead, place) : unsupported(feature, place);
    }
    return this.names.has(name) ? this.named(name) : undefined;
  }

  /** What to try in place of a name that `find` does not know. */
  hintFor(name: string): string | undefined {
    return this.elsewhere.get(name) ?? didYouMean(name, this.names);
  }

  with({ added = {}, lacking = "", elsewhere = {} }: RegistryChanges<Feature>): Registry<Feature> {
    const isKept = (name: string): boolean => !Object.hasOwn(elsewhere, name);
    const kept = Object.entries(this.features).filter(([name]) => isKept(name));
    return new Registry(
      this.noun,
      { ...Object.fromEntries(kept), ...added },
      [...[...this.lacking].filter(isKept), lacking].join(" "),
      new Map([...this.elsewhere, ...Object.entries(elsewhere)]),
    );
  }

  private named(name: string): Feature {
    const feature = this.features[name];
    return feature instanceof Deferred ? feature.get() : feature;
  }
}

/**
 * A family of features that is loaded before any request with one of its `names` in quotes.
 * The names have white space between, and `load` must give each of them. Where they are common
 * words, give as `cues` the keys that they can only stand under; where they may stand without
 * quotes, a pattern.
 */
export function onDemand<Feature>(
  names: string,
  load: () => Promise<Readonly<Record<string, Feature>>>,
  cues: string | RegExp = names,
): Features<Feature> {
  const list = names.trim().split(/\s+/);
  const words = cues instanceof RegExp ? list : cues.trim().split(/\s+/);
  const family = definePart(
    cues instanceof RegExp ? cues : new RegExp(`"(?:${words.join("|")})\\\\*"`),
    load,
  );
  return Object.fromEntries(
    list.map((name) => [name, new Deferred(() => family()[name], words[0])]),
  );
}

export function byOwnName<Feature extends { readonly name: string }>(
  features: readonly Feature[],
): Record<string, Feature> {
  return Object.fromEntries(features.map((feature) => [feature.name, feature]));
}
