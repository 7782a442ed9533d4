import type { TermsField } from "../../mapping/field";
import { compareTerms, gallop } from "../../store";
import { docFreqsOf, FrequencyWeight, type Occurrences } from "./frequency-weight";
import { Primitive, type Weight } from "./primitive";
import type { ShardView } from "./shard-view";
import type { Seeker, Seeking } from "./sought";
import { TermPrimitive } from "./term";

/** Scores several terms as if they were one, which is as common as the commonest of them. */
export class SynonymPrimitive extends Primitive implements Seeker {
  private readonly terms: readonly string[];

  constructor(
    private readonly field: TermsField,
    terms: readonly string[],
  ) {
    super();
    this.terms = terms.toSorted(compareTerms);
  }

  describe(): string {
    return `Synonym(${this.terms.map((term) => `${this.field.name}:${term}`).join(" ")})`;
  }

  seeks(): Seeking[] {
    return this.terms.map((term) => ({ kind: "term", field: this.field.name, term }));
  }

  weight(view: ShardView, boost: number): Weight {
    const { field, terms } = this;
    const lists = terms.map((term) => new TermPrimitive(field, term).weight(view, 1).postings);
    const occurrences: Occurrences = {
      field,
      label: "termFreq",
      required: [terms],
      docFreqs: () => [docFreqsOf(view, field, terms).reduce((a, b) => Math.max(a, b), 0)],
      frequency(doc) {
        let sum = 0;
        for (const { docs, freqs } of lists) {
          const at = gallop(docs, doc, 0, docs.length);
          if (at < docs.length && docs[at] === doc) sum += freqs[at];
        }
        return sum;
      },
    };
    return new FrequencyWeight(this, occurrences, view, boost);
  }

  protected makeKey(): string {
    return `synonym${JSON.stringify([this.field.name, this.terms])}`;
  }
}
