import type { AnalysisComponents } from "../../analysis/component";
import type { ParameterRule } from "../../conventions";
import type { Registry } from "../../parameters";
import type { DialectDefinition } from "../common";
import type { DialectName } from "../names";
import { IN_ADDRESSES } from "./addresses";
import { IN_MAPPINGS, IN_SEARCHES } from "./bodies";
import { type Difference, hintFor } from "./difference";
import { IN_PIPELINES, PROCESSORS } from "./ingest";
import * as types from "./types";

type Rules = Record<string, ParameterRule>;

/** The dialect with what its server has and lacks, by the one list that all three share. */
export function withDifferences(
  dialect: DialectDefinition,
  server: DialectName,
): DialectDefinition {
  let components: AnalysisComponents | undefined;
  let processors: ReturnType<DialectDefinition["processors"]> | undefined;
  return {
    ...dialect,
    queries: narrowed(dialect.queries, types.QUERIES, server),
    aggregations: narrowed(dialect.aggregations, types.AGGREGATIONS, server),
    fieldTypes: Object.assign(narrowed(dialect.fieldTypes, types.FIELD_TYPES, server), {
      metadataField: dialect.fieldTypes.metadataField,
      derivedSource: dialect.fieldTypes.derivedSource,
      runtimeFields: dialect.fieldTypes.runtimeFields,
    }),
    processors() {
      const all = dialect.processors();
      return (processors ??= narrowed(all, PROCESSORS, server));
    },
    analysis() {
      // Asked each time, as it checks that this engine has loaded the part.
      const { analyzer, char_filter, tokenizer, filter } = dialect.analysis();
      return (components ??= {
        analyzer: narrowed(analyzer, types.ANALYZERS, server),
        char_filter: narrowed(char_filter, types.CHAR_FILTERS, server),
        tokenizer: narrowed(tokenizer, types.TOKENIZERS, server),
        filter: narrowed(filter, types.FILTERS, server),
      });
    },
    conventions: {
      ...dialect.conventions,
      parameters: parameterRules(dialect.conventions.parameters, server),
    },
  };
}

function rulesOf(differences: readonly Difference[], server: DialectName): Rules {
  const rules: Rules = {};
  for (const difference of differences) {
    const { servers, names, there } = difference;
    for (const name of names.split(/\s+/)) {
      if (!servers.includes(server)) {
        rules[name] = { kind: "refused", hint: hintFor(name, difference) };
      } else if (there) rules[name] = { kind: there };
    }
  }
  return rules;
}

function narrowed<Feature>(
  registry: Registry<Feature>,
  differences: readonly Difference[],
  server: DialectName,
): Registry<Feature> {
  const lacking: string[] = [];
  const elsewhere: Record<string, string> = {};
  for (const [name, rule] of Object.entries(rulesOf(differences, server))) {
    if (rule.kind === "refused") elsewhere[name] = rule.hint;
    else lacking.push(name);
  }
  return registry.with({ lacking: lacking.join(" "), elsewhere });
}

/** The dialect's `own` rules win. Those for `field:*` and the like are copied to each of that kind. */
function parameterRules(
  own: Readonly<Record<string, Rules>>,
  server: DialectName,
): Record<string, Rules> {
  const all: Record<string, Rules> = {};
  const listed = [IN_SEARCHES, IN_MAPPINGS, IN_ADDRESSES, IN_PIPELINES].flatMap((each) =>
    Object.entries(each),
  );
  for (const [features, differences] of listed) {
    const rules = rulesOf(differences, server);
    for (const feature of features.split(", ")) all[feature] = { ...all[feature], ...rules };
  }
  for (const [feature, rules] of Object.entries(own)) all[feature] = { ...all[feature], ...rules };
  for (const feature in all)
    all[feature] = { ...all[feature.replace(/:.*/, ":*")], ...all[feature] };
  return all;
}
