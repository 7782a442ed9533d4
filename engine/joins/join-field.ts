import { keywordAnalyzer } from "../analysis";
import { didYouMean, illegalArgument } from "../errors";
import { keywordField } from "../field-types/keyword";
import { levelByLevel, refuseFormat } from "../field-types/source-values";
import { plainTerms } from "../field-types/term-values";
import { isScalar, type Json, JsonObject, kindOf } from "../json";
import * as common from "../mapping/common-parameters";
import type { FieldBase, Mapping, TermsField } from "../mapping/field";
import {
  defineFieldType,
  type FieldType,
  type MappingContext,
  mappingError,
} from "../mapping/field-type";
import { kinds, optional } from "../parameters";

/** A parent with its children. All of them hold the parent's id in the field `ids`. */
export interface Relation {
  readonly parent: string;
  readonly children: readonly string[];
  readonly ids: TermsField;
}

/** Its term is the name that a document has in the relations. */
export interface JoinField extends TermsField {
  readonly relations: readonly Relation[];
}

const joinFields = new WeakMap<Mapping, JoinField[]>();

function joinFieldsOf(mapping: Mapping): JoinField[] {
  let found = joinFields.get(mapping);
  if (found) return found;
  found = mapping.fieldNames("*").flatMap((name) => {
    const field = mapping.field(name);
    return field?.name === name && "relations" in field ? [field as JoinField] : [];
  });
  joinFields.set(mapping, found);
  return found;
}

/** An index has at most one. */
export function joinFieldOf(mapping: Mapping): JoinField | undefined {
  return joinFieldsOf(mapping)[0];
}

export function relationAbove(join: JoinField | undefined, child: string): Relation | undefined {
  return join?.relations.find(({ children }) => children.includes(child));
}

export function relationBelow(join: JoinField | undefined, name: string): Relation | undefined {
  return join?.relations.find(({ parent }) => parent === name);
}

export const join: FieldType = defineFieldType({
  help: "Makes documents of one index the parents and children of each other.",
  parameters: {
    eager_global_ordinals: optional(common.flag, "Prepare joins at each refresh.", true),
    relations: optional(kinds.object, "For each parent's name, those of its children."),
    meta: common.meta,
  },
  updatable: ["eager_global_ordinals", "relations"],

  build(values, base, context) {
    const { name } = base;
    if (name.includes(".")) {
      throw illegalArgument(`The join field [${name}] cannot be in an object or a multi-field`);
    }
    const relations = readRelations(values.relations ?? new JsonObject(), base, context);
    const field: JoinField = Object.assign(idField(base, context), {
      relations,
      // So that a null reaches `write`, which refuses it.
      nullValue: null,
      fetcher(format: string | undefined) {
        refuseFormat(base, format);
        return (found: readonly Json[]) => found.flatMap(levelByLevel);
      },
    });
    const printed = relations.map(({ parent, children }): [string, Json] => [
      parent,
      children.length === 1 ? children[0] : [...children],
    ]);
    return {
      field,
      companions: relations.map(({ ids }) => ids),
      printed: { relations: new JsonObject(printed) },
      alwaysPrinted: ["eager_global_ordinals"],
      write(value, draft) {
        const { role, parentId } = readValue(value);
        const [above, below] = [relationAbove(field, role), relationBelow(field, role)];
        if (!above && !below) {
          const known = relations.flatMap(({ parent, children }) => [parent, ...children]);
          throw illegalArgument(`[${role}] is in none of its relations`, {
            hint: didYouMean(role, known),
          });
        }
        if (draft.termFields.has(name)) throw illegalArgument("A document has only one relation");
        if (above) {
          if (parentId === undefined) throw illegalArgument(`A [${role}] needs a [parent]`);
          if (draft.arrival?.routing === undefined) {
            throw illegalArgument(`A [${role}] needs [routing], to reach its parent's shard`, {
              hint: `Add \`?routing=${parentId}\`, or else the routing of that parent.`,
            });
          }
          draft.terms(above.ids.name, false).addTerm(parentId);
        }
        if (below) draft.terms(below.ids.name, false).addTerm(draft.arrival?.id ?? "");
        draft.terms(name, false).addTerm(role);
      },
      checkIn(mapping) {
        const [first, second] = joinFieldsOf(mapping);
        if (!second) return;
        throw mappingError(
          `An index has one join field, but this has [${first.name}] and [${second.name}]`,
        );
      },
      checkUpdateOf(before) {
        checkOnlyAdds(before as JoinField, field);
      },
    };
  },
});

function idField(base: FieldBase, context: MappingContext): TermsField {
  const analyzers = { analyzer: keywordAnalyzer, searchAnalyzer: keywordAnalyzer };
  const settings = { ...plainTerms(context), ...analyzers, ignoreAbove: Infinity };
  return keywordField({ ...base, isIndexed: true, hasDocValues: true }, settings) as TermsField;
}

function readRelations(json: JsonObject, base: FieldBase, context: MappingContext): Relation[] {
  const seen = new Set<string>();
  return Array.from(json, ([parent, given]) => {
    const children = [...new Set((Array.isArray(given) ? given : [given]).map(nameOf))];
    for (const child of children) {
      if (seen.has(child)) throw illegalArgument(`[${child}] cannot have more than one parent`);
      seen.add(child);
    }
    const name = `${base.name}#${parent}`;
    const ids = idField({ ...base, name, type: "parent", sourcePaths: [] }, context);
    return { parent, children, ids };
  });
}

function nameOf(value: Json): string {
  if (isScalar(value)) return String(value);
  throw mappingError(`A child in [relations] must be a name, but is ${kindOf(value)}`);
}

function readValue(value: Json): { role: string; parentId?: string } {
  if (typeof value === "string") return { role: value };
  const role = value instanceof JsonObject ? value.get("name") : undefined;
  if (!(value instanceof JsonObject) || typeof role !== "string") {
    throw illegalArgument("It takes a relation's name, or an object with [name] and [parent]");
  }
  for (const [key, each] of value) {
    if (key === "name" || key === "parent" || !isScalar(each) || typeof each === "boolean")
      continue;
    throw illegalArgument(`It takes [name] and [parent], but not [${key}]`);
  }
  const parent = value.get("parent");
  return { role, parentId: isScalar(parent) ? String(parent) : undefined };
}

/** Documents that are indexed lack the ids that any other change would need. */
function checkOnlyAdds(before: JoinField, after: JoinField): void {
  const refuse = (change: string): never => {
    throw illegalArgument(`The relations of [${after.name}] cannot ${change}`);
  };
  for (const { parent, children } of before.relations) {
    const kept = relationBelow(after, parent) ?? refuse(`lose the parent [${parent}]`);
    for (const child of children) if (!kept.children.includes(child)) refuse(`lose [${child}]`);
  }
  for (const { parent, children } of after.relations) {
    if (!relationBelow(before, parent) && relationAbove(before, parent)) {
      refuse(`make a parent of the child [${parent}]`);
    }
    for (const child of children) {
      if (relationAbove(before, child) || !relationBelow(before, child)) continue;
      refuse(`make a child of the parent [${child}]`);
    }
  }
}
