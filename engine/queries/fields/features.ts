// Features are terms with a weight: `shard.terms(name)` holds a document's features, and
// `shard.numbers(name)` their weights in the same order.
import { Bitmap } from "../../bitmap";
import { floatToString } from "../../json";
import type { Field } from "../../mapping/field";
import type { Shard } from "../../store";
import { type Explanation, intersect, matched, missed, Primitive, Weight } from "../primitives";
import type { ShardView } from "../primitives/shard-view";
import { NO_DOCS } from "../primitives/term-set";

const f = Math.fround;

export interface FeatureField extends Field {
  /** One feature under the field's own name, or several under their keys. */
  readonly features: "one" | "several";
  /** If false, the store holds the inverse of each value. */
  readonly hasPositiveImpact: boolean;
}

export function hasFeatures(field: Field | undefined): field is FeatureField {
  return field !== undefined && "features" in field;
}

const asFloat = new Float32Array(1);
const asBits = new Uint32Array(asFloat.buffer);

/** Lucene keeps a weight as a term frequency: the top 17 bits of its float. */
function toFrequency(weight: number): number {
  asFloat[0] = weight;
  return asBits[0] >>> 15;
}

function fromFrequency(frequency: number): number {
  asBits[0] = frequency << 15;
  return asFloat[0];
}

/** A weight as the index keeps it, cut to nine significant bits. */
export function keptWeight(weight: number): number {
  return fromFrequency(toFrequency(weight));
}

/** One feature in one shard. `docs` includes deleted ones, and `weightOf` takes only those listed. */
export function featureIn(
  shard: Shard,
  field: string,
  feature: string,
): { docs: Uint32Array; weightOf(doc: number): number } {
  const [terms, weights] = [shard.terms(field), shard.numbers(field)];
  const id = terms?.dictionary.find(feature) ?? -1;
  if (!terms || !weights || id < 0) return { docs: NO_DOCS, weightOf: () => 0 };
  return {
    docs: terms.postings(id).docs,
    weightOf(doc) {
      const start = terms.ranges.start(doc);
      return Number(weights.valuesOf(doc)[terms.tokens.indexOf(id, start) - start]);
    },
  };
}

/** About the geometric mean of a feature's weights, as it is the mean of their bits. */
export function typicalWeight(shard: Shard, field: string, feature: string): number {
  const { docs, weightOf } = featureIn(shard, field, feature);
  const live = shard.live(docs);
  const total = live.reduce((sum, doc) => sum + toFrequency(weightOf(doc)), 0);
  return live.length === 0 ? 1 : fromFrequency(Math.trunc(f(total / live.length)));
}

/** Turns a feature's weight into a score. The wording is Lucene's, since tools read it. */
export interface FeatureFunction {
  readonly name: "Linear" | "Log" | "Saturation" | "Sigmoid";
  readonly formula: string;
  /** Each with its name in a description, and its meaning in an explanation. */
  readonly constants: readonly (readonly [name: string, value: number, meaning: string])[];
  score(boost: number, weight: number): number;
}

export const LINEAR: FeatureFunction = {
  name: "Linear",
  formula: "w * S",
  constants: [],
  score: (boost, weight) => f(boost * weight),
};

/** The documents that have a feature, scored by a function of its weight. */
export class FeaturePrimitive extends Primitive {
  constructor(
    readonly field: string,
    readonly feature: string,
    readonly scoring: FeatureFunction,
    /** What the real server calls the field. */
    readonly label: string = field,
  ) {
    super();
  }

  describe(): string {
    const { name, constants } = this.scoring;
    const listed = constants.map(([key, value]) => `${key}=${floatToString(value)}`).join(", ");
    const scoring = `${name}Function${listed && `(${listed})`}`;
    return `FeatureQuery(field=${this.label}, feature=${this.feature}, function=${scoring})`;
  }

  weight({ shard }: ShardView, boost: number): Weight {
    return new FeatureWeight(this, shard, boost);
  }

  protected makeKey(): string {
    return `feature${JSON.stringify([this.field, this.describe()])}`;
  }
}

class FeatureWeight extends Weight {
  private readonly holders: ReturnType<typeof featureIn>;

  constructor(
    private readonly primitive: FeaturePrimitive,
    private readonly shard: Shard,
    private readonly boost: number,
  ) {
    super();
    this.holders = featureIn(shard, primitive.field, primitive.feature);
  }

  get cost(): number {
    return this.holders.docs.length;
  }

  override matchesAmong(docs: Uint32Array): Uint32Array {
    return intersect(docs, this.holders.docs);
  }

  scores(docs: Uint32Array): Float32Array {
    const { primitive, holders, boost } = this;
    return Float32Array.from(docs, (doc) => primitive.scoring.score(boost, holders.weightOf(doc)));
  }

  explain(doc: number): Explanation {
    const { label, feature, scoring } = this.primitive;
    if (!this.isMatch(doc)) return missed(`Feature ${feature} in field ${label} isn't set`);
    const weight = this.holders.weightOf(doc);
    return matched(
      scoring.score(this.boost, weight),
      `${scoring.name} function on the ${label} field for the ${feature} feature, computed as ${scoring.formula} from:`,
      [
        matched(this.boost, "w, weight of this function"),
        ...scoring.constants.map(([, value, meaning]) => matched(value, meaning)),
        matched(weight, "S, feature value"),
      ],
    );
  }

  protected findMatches(): Bitmap {
    return Bitmap.fromSorted(this.shard.live(this.holders.docs));
  }
}
