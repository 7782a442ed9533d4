import type { Family, FieldFit, Shape } from "@/engine/vocabulary/vocabulary";
import { type BodyNode, nodeAt } from "./body-tree";
import type { BodyCursor } from "./cursor";
import { describeShape, isSupported, parametersOf } from "./describe";
import {
  alternatives,
  type Expectation,
  expectedIn,
  type KnownKey,
  knownKeys,
} from "./expectation";
import { describeField, fits, isStructure, rankOf } from "./fitting-fields";
import type { KnownField } from "./index-facts";
import { KINDS, referenceFor } from "./reference";
import type { EditorContext, Suggestion, Template } from "./suggestion";

const OBJECT: Template = ["{ ", " }"];
const STRING: Template = ['"', '"'];
const NOTHING: Template = ["", ""];
const QUOTED_TYPES = /^(text|keyword|constant_keyword|date|ip|binary)$/;
/** Families of which an object holds one entry. */
const ONE_OF: readonly (Family | undefined)[] = [
  "query",
  "aggregation",
  "metric",
  "suggester",
  "processor",
];

/** `typed` is the word under the cursor, as far as the cursor. */
export async function completeBody(
  editor: EditorContext,
  cursor: BodyCursor,
  outer: Expectation,
  typed: string,
): Promise<Suggestion[]> {
  const { node, role, member } = cursor;
  if (role === "key") return keysFor(editor, outer, node, cursor.word);
  const slot = member ?? { owner: node, start: node.start };
  const expected = expectedIn(editor.vocabulary, outer, slot);
  const shapes = alternatives(expected.shape);
  // Where only an object will do, its keys are offered, and taking one adds the braces.
  if (shapes.every(({ kind }) => kind === "object" || kind === "typed")) {
    return keysFor(editor, expected);
  }
  const found = shapes.map((shape) => valuesFor(editor, { ...expected, shape }, cursor, typed));
  const listed = node.kind === "list" ? node.members.filter((item) => item !== member) : [];
  const taken = new Set(listed.map(({ value }) => value?.text));
  return (await Promise.all(found)).flat().filter(({ label }) => !taken.has(label));
}

async function keysFor(
  { vocabulary, facts }: EditorContext,
  expected: Expectation,
  node?: BodyNode,
  word?: BodyNode,
): Promise<Suggestion[]> {
  const taken = new Set(node?.members.flatMap(({ key }) => (key && key !== word ? key.text : [])));
  const known = knownKeys(vocabulary, expected.shape, node).filter(isSupported);
  const isChosen = known.some(({ name, family }) => taken.has(name) && ONE_OF.includes(family));
  const suggestions = known
    .filter(({ family }) => !(isChosen && ONE_OF.includes(family)))
    .map(keySuggestion);

  const names = new Set(known.map(({ name }) => name));
  const hasField = [...taken].some((name) => !names.has(name));
  for (const shape of alternatives(expected.shape)) {
    if (shape.kind === "document") {
      suggestions.push(...documentKeys(await facts.fields(expected.index), expected.field));
    } else if (shape.kind === "object" && shape.fields) {
      const fit = shape.fields;
      // A query, unlike `highlight`, names one field.
      if (hasField && fit.prefers) continue;
      const toKey = (field: KnownField): Suggestion => ({
        ...fieldSuggestion(field, fit, expected),
        form: "key",
        sequel: emptyValue(fit.shape, field),
      });
      const fields = await facts.fields(expected.index);
      suggestions.push(...fields.filter((each) => fits(each, fit, expected.nestedPath)).map(toKey));
    }
  }
  return suggestions.filter(({ label }) => !taken.has(label));
}

/** The registries list the commonest first, and that order is kept. */
function keySuggestion({ name, help, shape, isRequired, family }: KnownKey): Suggestion {
  const kind = ONE_OF.includes(family) || shape.kind === "choice" ? "" : describeShape(shape);
  return {
    label: name,
    form: "key",
    help,
    reference: family && KINDS[family] && referenceFor(family, name),
    detail: isRequired ? "required" : kind,
    rank: isRequired ? 1 : 0,
    sequel: emptyValue(shape),
  };
}

function fieldSuggestion(field: KnownField, fit: FieldFit, expected: Expectation): Suggestion {
  const rank = 1 + rankOf(field, fit, expected.nestedPath);
  return { label: field.name, form: "string", detail: describeField(field), rank };
}

function documentKeys(fields: readonly KnownField[], parent: string | undefined): Suggestion[] {
  const prefix = parent ? `${parent}.` : "";
  return fields
    .filter(({ name, isInSource }) => isInSource && name.startsWith(prefix))
    .map((field): Suggestion => {
      const sequel = isStructure(field) ? OBJECT : emptyValue({ kind: "value" }, field);
      return { label: field.name.slice(prefix.length), form: "key", detail: field.type, sequel };
    })
    .filter(({ label }) => !label.includes("."));
}

async function valuesFor(
  { vocabulary, facts }: EditorContext,
  expected: Expectation,
  { root, member }: BodyCursor,
  typed: string,
): Promise<Suggestion[]> {
  const { shape, index, nestedPath } = expected;
  const string = (label: string, detail?: string): Suggestion => ({
    label,
    form: "string",
    detail,
  });
  const booleans = ["true", "false"].map((label): Suggestion => ({ label, form: "bare" }));
  switch (shape.kind) {
    case "boolean":
      return booleans;
    case "choice":
      return shape.choices.map((choice) => string(choice));
    case "index":
      return (await facts.indices()).map(({ name, detail }) => string(name, detail));
    case "field":
      return (await facts.fields(index))
        .filter((field) => fits(field, shape, nestedPath))
        .map((field) => fieldSuggestion(field, shape, expected));
    case "name": {
      const { family } = shape;
      const builtIn = vocabulary.families[family].map(({ name, help }) => ({
        ...string(name),
        help,
        reference: referenceFor(family, name),
      }));
      if (member?.key?.text === "type") return builtIn;
      const settings = nodeAt(root, "settings", "index") ?? nodeAt(root, "settings");
      const defined =
        nodeAt(settings, "analysis", family) ?? nodeAt(root, "settings", "analysis", family);
      const own = [
        ...(defined?.members.flatMap(({ key }) => key?.text ?? []) ?? []),
        ...(index ? await facts.components(index, family) : []),
      ];
      return [
        ...own.map((name) => ({ ...string(name, "of this index"), rank: 1 })),
        ...builtIn.filter(({ label }) => label !== "custom"),
      ];
    }
    case "value":
    case "document": {
      const field = (await facts.fields(index)).find(({ name }) => name === expected.field);
      if (field?.type === "boolean") return booleans;
      if (!field?.type.endsWith("keyword")) return [];
      const values = await facts.values(index, field, typed);
      return values.map(({ name, detail }) => string(name, `× ${detail}`));
    }
    default:
      return [];
  }
}

function emptyValue(shape: Shape, field?: KnownField): Template {
  switch (shape.kind) {
    case "either":
      return emptyValue(shape.shapes[0], field);
    case "list": {
      const [before, after] = emptyValue(shape.item, field);
      return [`[${before}`, `${after}]`];
    }
    case "object": {
      const isOpen = shape.families ?? shape.fields ?? shape.others;
      const hasOwn = parametersOf(shape).some(({ name }) => name !== "boost" && name !== "_name");
      return isOpen || hasOwn ? OBJECT : ["{}", ""];
    }
    case "typed":
    case "document":
      return OBJECT;
    case "value":
      return !field || QUOTED_TYPES.test(field.type) ? STRING : NOTHING;
    case "number":
    case "boolean":
    case "any":
      return NOTHING;
    default:
      return STRING;
  }
}
