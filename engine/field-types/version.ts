import { keywordAnalyzer } from "../analysis";
import { illegalArgument } from "../errors";
import * as common from "../mapping/common-parameters";
import type { Bound, TermsField } from "../mapping/field";
import { asScalar, defineFieldType, type FieldType } from "../mapping/field-type";
import { termsOf } from "../mapping/values/doc-values";
import { textual } from "../mapping/values/value-format";
import { queriesOf, withQueries } from "../queries/fields/field-queries";
import { conventions } from "../runtime";
import { compareTerms } from "../store";
import { keywordField } from "./keyword";
import { plainTerms, stringValues } from "./term-values";

const VERSION = /^((?:0|[1-9]\d*)(?:\.(?:0|[1-9]\d*))*)(?:-([\da-z.-]+))?(?:\+[\da-z.-]+)?$/i;

const padded = (digits: string): string => digits.padStart(20, "0");

/** Text whose order is the precedence of semantic versions. What is no version comes last. */
function precedence(text: string): string {
  const [, numbers, preRelease] = VERSION.exec(text) ?? [];
  if (numbers === undefined) return `~${text}`;
  const labels = preRelease
    ?.split(".")
    .map((each) => (/^\d+$/.test(each) ? `#${padded(each)}` : each));
  return numbers.replace(/\d+/g, padded) + (labels ? `\x02${labels.join("!")}` : "\x03");
}

/** The doc value of a server that takes only whole semantic versions. */
function paddedForm(text: string): string {
  const [, numbers, preRelease] = VERSION.exec(text) ?? [];
  if (numbers?.split(".").length !== 3) {
    throw illegalArgument(`[${text}] is no semantic version, such as 1.2.3 or 1.2.3-beta`);
  }
  return numbers.replace(/\d+/g, padded) + (preRelease ? `-${preRelease.toLowerCase()}` : "~");
}

export const version: FieldType = defineFieldType({
  help: "A software version, which sorts 1.10.0 after 1.9.0.",
  parameters: {
    index: common.index,
    doc_values: common.docValues,
    store: common.store,
    meta: common.meta,
  },
  order: "terms",

  build(_values, base, context) {
    const { takesAnyVersion } = conventions();
    const analyzers = { analyzer: keywordAnalyzer, searchAnalyzer: keywordAnalyzer };
    const settings = { ...plainTerms(context), ...analyzers, ignoreAbove: Infinity };
    const plain = keywordField(base, settings);
    const ordered = keywordField({ ...base, name: `${base.name}\0order` }, settings) as TermsField;
    const rank = takesAnyVersion ? (text: string) => `${precedence(text)}\0${text}` : paddedForm;
    const unranked = (key: unknown): string => String(key).slice(String(key).indexOf("\0") + 1);
    const docValues = stringValues(
      base,
      ({ store }, doc) => termsOf(store, base.name, doc).map(rank).sort(compareTerms),
      takesAnyVersion ? textual(unranked, rank) : undefined,
    );
    const end = (bound?: Bound): Bound | undefined =>
      bound && { ...bound, value: rank(String(bound.value)) };
    return {
      field: withQueries(
        { ...plain, docValues: plain.docValues && { ...docValues, isComputed: true } },
        {
          ...queriesOf(plain),
          range: ({ lower, upper }, at) =>
            queriesOf(ordered).range!({ lower: end(lower), upper: end(upper) }, at),
        },
      ),
      write(value, draft) {
        const text = String(asScalar(value));
        const ranked = rank(text);
        draft.terms(base.name, false).addTerm(text);
        draft.terms(ordered.name, false).addTerm(ranked);
      },
      alwaysPrinted: takesAnyVersion ? [] : ["index"],
    };
  },
});
