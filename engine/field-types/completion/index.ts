import { Fault, illegalArgument, parsingError } from "../../errors";
import { isNumber, type Json, JsonObject, kindOf } from "../../json";
import * as common from "../../mapping/common-parameters";
import type { AnalyzedField } from "../../mapping/field";
import { defineFieldType, type FieldType } from "../../mapping/field-type";
import { termsOf } from "../../mapping/values/doc-values";
import { kinds, optional } from "../../parameters";
import { withQueries } from "../../queries/fields/field-queries";
import { refuseFormat } from "../source-values";
import { stringQueries } from "../term-values";
import { findAnalyzer } from "../text";
import { bytesOf, type CompletionField, completionsKey, encodeCompletion } from "./completions";
import {
  type ContextMapping,
  contextsKind,
  givenValues,
  printContexts,
  unknownContext,
  valuesAtContextPath,
} from "./contexts";
import { joinedForms, joiningAnalyzer } from "./joined-forms";

const MAX_WEIGHT = 2 ** 31 - 1;
const RESERVED = /[\0\x1e\x1f]/;

interface Input {
  readonly text: string;
  readonly weight: number;
  readonly contexts: ReadonlyMap<string, readonly string[]>;
}

export const completion: FieldType = defineFieldType({
  help: "Phrases that the `completion` suggester offers as a user types their start.",
  parameters: {
    analyzer: optional(kinds.analyzerName, "Analyzes the inputs.", "simple"),
    search_analyzer: optional(kinds.analyzerName, "Analyzes a prefix. Default: `analyzer`."),
    preserve_separators: optional(common.flag, "Whether the breaks between words count.", true),
    preserve_position_increments: optional(
      common.flag,
      "Whether a removed stop word still has to be typed.",
      true,
    ),
    max_input_length: optional(kinds.atLeast(1, kinds.integer), "Longer inputs are cut.", 50),
    contexts: optional(contextsKind, "Categories or places to filter and boost by."),
    meta: common.meta,
  },
  updatable: ["search_analyzer", "max_input_length"],

  build(values, base, context) {
    const { name } = base;
    const { contexts = [], search_analyzer: searchName = values.analyzer } = values;
    const analyzer = findAnalyzer(values.analyzer, context);
    const field: CompletionField & AnalyzedField = {
      ...base,
      isIndexed: true,
      contexts,
      hasNorms: true,
      indexOptions: "freqs",
      similarity: common.findSimilarity(undefined, context),
      analyzer: joiningAnalyzer(analyzer, values),
      searchAnalyzer: joiningAnalyzer(findAnalyzer(searchName, context), values),
      toTerm: String,
      fetcher(format) {
        refuseFormat(base, format);
        return (found) => found.flat();
      },
      stored: () => undefined,
      isOneValue: () => true,
      indexed: (shard, doc) => termsOf(shard, name, doc),
    };
    const { exists, term, terms } = stringQueries(field);
    const inputsOf = (value: Json): Input[] => heaviest(readInputs(value, contexts));
    return {
      field: withQueries(field, { exists, term, terms }),
      write(value, draft) {
        const inputs = inputsOf(value).filter(({ text }) => !isBlank(text));
        if (inputs.some(({ text }) => RESERVED.test(text))) {
          throw illegalArgument("An input holds a reserved control character");
        }
        // A context's `path` may come later in the document.
        draft.lastSteps.push((source, mapping) => {
          for (const input of inputs) {
            const text = cut(input.text, values.max_input_length);
            const labels = contexts.flatMap((each, number) =>
              [
                ...valuesAtContextPath(each, draft, source, mapping),
                ...(input.contexts.get(each.name) ?? []),
              ].map((label) => String.fromCharCode(number) + label),
            );
            if (contexts.length > 0 && labels.length === 0) {
              throw illegalArgument(
                `Each input of [${name}] needs a value for one of its contexts`,
              );
            }
            const [terms, kept] = [
              draft.terms(name, true),
              draft.terms(completionsKey(name), false),
            ];
            for (const form of joinedForms(analyzer, text, values)) {
              for (const label of contexts.length > 0 ? labels : [""]) {
                terms.addTerm(label ? `${label}\x1d${form}` : form);
                kept.addTerm(
                  encodeCompletion({
                    form: bytesOf(form),
                    context: label,
                    weight: input.weight,
                    text,
                  }),
                );
              }
            }
          }
        });
      },
      ignores: (value) => inputsOf(value).some(({ text }) => isBlank(text)),
      plainValues: (value) => inputsOf(value).map(({ text }) => text),
      blames: ({ fault }) => fault === Fault.malformed,
      alwaysPrinted: Object.keys(values),
      printed: {
        search_analyzer: searchName === values.analyzer ? undefined : searchName,
        contexts: values.contexts && printContexts(contexts),
      },
    };
  },
});

function isBlank(text: string): boolean {
  return /^[\0- ]*$/.test(text);
}

/** Never between the halves of a character. */
function cut(text: string, length: number): string {
  return text.slice(0, /[\ud800-\udbff]/.test(text[length - 1] ?? "") ? length + 1 : length);
}

function heaviest(inputs: readonly Input[]): Input[] {
  const byText = new Map<string, Input>();
  for (const input of inputs) {
    if (input.weight > (byText.get(input.text)?.weight ?? -1)) byText.set(input.text, input);
  }
  return [...byText.values()];
}

function readInputs(value: Json, mappings: readonly ContextMapping[]): Input[] {
  return (Array.isArray(value) ? value : [value]).flatMap((item) => {
    if (typeof item === "string") return [{ text: item, weight: 1, contexts: new Map() }];
    if (item instanceof JsonObject) return readObject(item, mappings);
    throw parsingError(`A suggestion must be a string or an object, but is ${kindOf(item)}`);
  });
}

function readObject(object: JsonObject, mappings: readonly ContextMapping[]): Input[] {
  const { input = [], weight = 1, contexts: given, ...rest } = Object.fromEntries(object);
  const [unknown] = Object.keys(rest);
  if (unknown !== undefined) {
    throw illegalArgument(`A suggestion holds [input], [weight] and [contexts], not [${unknown}]`);
  }
  const isWhole = (isNumber(weight) || typeof weight === "string") && /^\+?\d+$/.test(`${weight}`);
  if (!isWhole || Number(weight) > MAX_WEIGHT) {
    throw illegalArgument(`[weight] must be a whole number from 0 to ${MAX_WEIGHT}`);
  }
  if (given !== undefined && mappings.length === 0) {
    throw illegalArgument("The suggestion has [contexts], but its field's mapping has none");
  }
  const contexts = new Map<string, string[]>();
  for (const [name, json] of given instanceof JsonObject ? given : []) {
    const mapping = mappings.find((each) => each.name === name);
    if (!mapping) throw unknownContext(name, mappings);
    contexts.set(name, givenValues(mapping, json));
  }
  return (Array.isArray(input) ? input : [input]).map((text) => {
    if (typeof text === "string") return { text, weight: Number(weight), contexts };
    throw illegalArgument(`[input] must hold strings, but has ${kindOf(text)}`);
  });
}
