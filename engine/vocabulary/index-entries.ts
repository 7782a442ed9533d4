import type { AnalysisFeature } from "../analysis/listing";
import { INDEX_SETTINGS } from "../indices/setting-table";
import { defaultOf } from "../indices/settings";
import { DYNAMIC_TEMPLATE_PARAMETERS } from "../mapping/dynamic-templates";
import type { FieldType } from "../mapping/field-type";
import {
  ALIAS_PARAMETERS,
  FIELD_PARAMETERS,
  NESTED_PARAMETERS,
  OBJECT_PARAMETERS,
  ROOT_PARAMETERS,
} from "../mapping/structure-parameters";
import type { ParameterTable } from "../parameters";
import { byName, listOf, nameIn, objectOf, type Refinements } from "./shapes";
import type { Entry, Family, Shape } from "./vocabulary";

const FIELD: Shape = { kind: "typed", family: "fieldType", fallback: "object" };

const IN_MAPPINGS: Refinements = {
  type: nameIn("fieldType"),
  properties: byName(FIELD),
  fields: byName(FIELD),
  dynamic_templates: listOf(byName(objectOf(DYNAMIC_TEMPLATE_PARAMETERS, { mapping: FIELD }))),
};

export const MAPPING: Shape = objectOf(ROOT_PARAMETERS, IN_MAPPINGS);

function fieldType(name: string, help: string, parameters: ParameterTable): Entry {
  return { name, help, shape: objectOf(parameters, IN_MAPPINGS) };
}

export function fieldTypeEntries(types: ReadonlyMap<string, FieldType>): Entry[] {
  return [
    ...Array.from(types, ([name, { help, parameters }]) =>
      fieldType(name, help, { ...parameters, ...FIELD_PARAMETERS }),
    ),
    fieldType(
      "object",
      "Fields inside a field. A list of objects is flattened.",
      OBJECT_PARAMETERS,
    ),
    fieldType("nested", "Objects that are each searched by themselves.", NESTED_PARAMETERS),
    fieldType("alias", "Another name for a field.", ALIAS_PARAMETERS),
  ];
}

const STAGES: Refinements = {
  char_filter: listOf(nameIn("char_filter")),
  tokenizer: nameIn("tokenizer"),
  filter: listOf(nameIn("filter")),
};

export function analysisEntry({ name, help, parameters }: AnalysisFeature): Entry {
  return { name, help, shape: objectOf(parameters, STAGES) };
}

function components(name: string, family: Family, help: string, fallback?: string): Entry {
  return { name, help, shape: byName({ kind: "typed", family, fallback }) };
}

const ANALYSIS: Entry = {
  name: "analysis",
  help: "The index's own analyzers, and their parts.",
  shape: {
    kind: "object",
    members: [
      components("analyzer", "analyzer", "Analyzers, by name.", "custom"),
      components("normalizer", "analyzer", "Normalizers for `keyword` fields, by name.", "custom"),
      components("char_filter", "char_filter", "Character filters, by name."),
      components("tokenizer", "tokenizer", "Tokenizers, by name."),
      components("filter", "filter", "Token filters, by name."),
    ],
  },
};

export const settingEntries = (): Entry[] => [
  ANALYSIS,
  ...Array.from(INDEX_SETTINGS, ([name, { help, fallback }]): Entry => {
    const type = typeof fallback;
    const shape: Shape =
      type === "string" || type === "number" || type === "boolean"
        ? { kind: type }
        : listOf({ kind: "string" });
    return { name, help, shape, fallback: JSON.stringify(defaultOf(name)) };
  }),
];

export const SETTINGS: Shape = {
  kind: "object",
  families: ["setting"],
  members: [
    {
      name: "index",
      help: "The same settings, under their full names.",
      shape: { kind: "object", families: ["setting"] },
    },
  ],
};
