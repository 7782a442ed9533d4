// Processors that add, move and remove whole fields.
import { illegalArgument, unsupported } from "../../errors";
import { type Json, JsonObject, printJson } from "../../json";
import { kinds, optional, type Parameter, required } from "../../parameters";
import { fitsPattern } from "../../patterns/name-pattern";
import { type IngestDocument, METADATA_FIELDS, wrongType } from "../document";
import {
  badProcessor,
  defineProcessor,
  fieldName,
  flag,
  ignoreMissing,
  type ProcessorType,
  type Templated,
  templatedField,
  templatedValue,
  text,
} from "../processor";

const mediaType = kinds.refine(
  kinds.choice("application/json", "text/plain", "application/x-www-form-urlencoded"),
  (type) => {
    if (type !== "application/json") throw unsupported(`the [media_type] [${type}]`);
    return type;
  },
);

const VALUE_PARAMETERS = {
  value: optional(templatedValue, "The value. Its strings may hold tags such as `{{name}}`."),
  copy_from: optional(fieldName, "A field whose value is copied, in place of `value`."),
  media_type: optional(mediaType, "How `{{tags}}` are escaped. Scorebook has only JSON's way."),
};

function valueFrom(
  value: Templated<Json> | undefined,
  path: string | undefined,
  isOptional: boolean,
): Templated<Json> {
  if (value && path === undefined) return value;
  if (value || path === undefined) throw badProcessor("The processor needs one [value]");
  return (document) =>
    document.copy(isOptional ? (document.find(path) ?? null) : document.get(path));
}

export const set: ProcessorType = defineProcessor({
  help: "Gives a field a value.",
  parameters: {
    field: required(templatedField, "The field to set."),
    ...VALUE_PARAMETERS,
    override: flag("Replace a value that the field already has.", true),
    ignore_empty_value: flag("Do nothing if the value is null or empty text."),
  },
  create({ field, value, copy_from, override, ignore_empty_value: skipsEmpty }) {
    const valueOf = valueFrom(value, copy_from, skipsEmpty);
    return (document) => {
      const path = field(document);
      if (!override && (document.find(path) ?? null) !== null) return;
      const given = valueOf(document);
      if (!skipsEmpty || (given !== null && given !== "")) document.set(path, given);
    };
  },
});

function appendTo(document: IngestDocument, path: string, items: readonly Json[]): void {
  const old = document.find(path);
  document.set(path, [...(old === undefined ? [] : Array.isArray(old) ? old : [old]), ...items]);
}

export const append: ProcessorType = defineProcessor({
  help: "Adds values to a list, and makes a list of a single value or a missing field.",
  parameters: {
    field: required(templatedField, "The field to add to."),
    ...VALUE_PARAMETERS,
    allow_duplicates: flag("Add values that the field already has.", true),
    ignore_empty_values: flag("Leave out null and empty text."),
  },
  create({ field, value, copy_from, allow_duplicates, ignore_empty_values: skipsEmpty }) {
    const valueOf = valueFrom(value, copy_from, skipsEmpty);
    return (document) => {
      const path = field(document);
      const old = document.find(path);
      const seen = new Set([old ?? []].flat().map((item) => printJson(item)));
      const isNew = (item: Json): boolean => seen.size < seen.add(printJson(item)).size;
      const items = [valueOf(document)]
        .flat()
        .filter((item) => !skipsEmpty || (item !== null && item !== ""))
        .filter((item) => allow_duplicates || old === undefined || isNew(item));
      items.forEach(() => document.step());
      if (items.length > 0 || allow_duplicates || old === undefined)
        appendTo(document, path, items);
    };
  },
});

const fieldList = (help: string): Parameter<Templated<string>[] | undefined> =>
  optional(kinds.oneOrMany(templatedField), help);

export const remove: ProcessorType = defineProcessor({
  help: "Removes fields, or all but some.",
  parameters: {
    field: fieldList("The fields to remove."),
    exclude_field: fieldList("The top-level fields to keep, in place of `field`."),
    keep: fieldList("The fields to keep, in place of `field`."),
    ignore_missing: ignoreMissing,
  },
  create({ field, exclude_field: excluded, keep, ignore_missing }) {
    const kept = keep ?? excluded;
    if (!field === !kept)
      throw badProcessor("[remove] needs the fields to remove, or those to keep");
    return (document) => {
      if (kept) {
        const paths = [...METADATA_FIELDS, ...kept.map((each) => each(document))];
        return keepOnly(document.fields, paths, keep !== undefined);
      }
      for (const path of field!.map((each) => each(document))) {
        if (["_index", "_version", "_version_type"].includes(path)) {
          throw illegalArgument(`cannot remove metadata field [${path}]`);
        }
        if (path !== "" && document.has(path)) document.remove(path);
        else if (!ignore_missing) throw illegalArgument(`field [${path}] doesn't exist`);
      }
    };
  },
});

function keepOnly(object: JsonObject, paths: readonly string[], followsDots: boolean): void {
  for (const [key, value] of object) {
    if (paths.includes(key)) continue;
    const inner = paths.filter((path) => followsDots && path.startsWith(`${key}.`));
    if (inner.length === 0) object.delete(key);
    else if (value instanceof JsonObject) {
      keepOnly(
        value,
        inner.map((path) => path.slice(key.length + 1)),
        true,
      );
    }
  }
}

const patternList = kinds.oneOrMany(
  kinds.refine(text, (pattern) => {
    if (!/^_|[#:\\/?"<>| ,]/.test(pattern)) return pattern;
    throw badProcessor(`[${pattern}] cannot be a pattern of field names`);
  }),
);

export const removeByPattern: ProcessorType = defineProcessor({
  help: "Removes the top-level fields whose names fit a pattern with `*`, or all the others.",
  parameters: {
    field_pattern: optional(patternList, "The fields to remove."),
    exclude_field_pattern: optional(patternList, "The fields to keep."),
  },
  create({ field_pattern: removed = [], exclude_field_pattern: kept = [] }) {
    if (removed.length > 0 === kept.length > 0) {
      throw badProcessor("Give either [field_pattern] or [exclude_field_pattern]");
    }
    return (document) => {
      for (const key of document.source.keys()) {
        const fits = [...removed, ...kept].some((pattern) => fitsPattern(pattern, key));
        if (fits === removed.length > 0) document.fields.delete(key);
      }
    };
  },
});

function checkFree(document: IngestDocument, path: string, overrides: boolean): void {
  if (!overrides && document.has(path)) throw illegalArgument(`field [${path}] already exists`);
}

function isThere(document: IngestDocument, path: string, isOptional: boolean): boolean {
  if (path !== "" && document.has(path)) return true;
  if (isOptional) return false;
  throw illegalArgument(`field [${path}] doesn't exist`);
}

export const rename: ProcessorType = defineProcessor({
  help: "Moves a field's value to another name.",
  parameters: {
    field: required(templatedField, "The field to rename."),
    target_field: required(templatedField, "Its new name."),
    ignore_missing: ignoreMissing,
    override: flag("Replace the target if it exists."),
    override_target: flag("Replace the target if it exists."),
  },
  create: (values) => (document) => {
    const [path, target] = [values.field(document), values.target_field(document)];
    if (!isThere(document, path, values.ignore_missing)) return;
    checkFree(document, target, values.override || values.override_target);
    const value = document.get(path);
    document.remove(path);
    try {
      document.set(target, value);
    } catch (error) {
      document.set(path, value);
      throw error;
    }
  },
});

export const copy: ProcessorType = defineProcessor({
  help: "Copies a field's whole value to another field.",
  parameters: {
    source_field: required(templatedField, "The field to copy."),
    target_field: required(templatedField, "Where the copy goes."),
    ignore_missing: ignoreMissing,
    override_target: flag("Replace the target if it exists."),
    remove_source: flag("Remove the field afterwards."),
  },
  create: (values) => (document) => {
    const [path, target] = [values.source_field(document), values.target_field(document)];
    if (!isThere(document, path, values.ignore_missing)) return;
    if (path === target) throw illegalArgument(`[${path}] cannot be copied to itself`);
    checkFree(document, target, values.override_target || document.find(target) === null);
    document.set(target, document.copy(document.get(path)));
    if (values.remove_source) document.remove(path);
  },
});

/** `takesWildcard`: whether `*` stands for every field with a dot. */
export function dotExpander(takesWildcard: boolean): ProcessorType {
  return defineProcessor({
    help: "Turns a field with dots in its name into objects, so that other processors can reach it.",
    parameters: {
      field: required(fieldName, "The name with dots."),
      path: optional(fieldName, "The object that holds it, if not the document itself."),
      override: flag("Replace a value that is already there, and do not add to it."),
    },
    create({ field, path, override }) {
      const isAll = takesWildcard && field === "*";
      if (!isAll && !/^[^.]+(\.[^.]+)+$/.test(field)) {
        throw badProcessor(`[${field}] must be a name with dots between its parts`);
      }
      return (document) => {
        const holder = path === undefined ? document.fields : document.get(path);
        if (!(holder instanceof JsonObject)) throw wrongType(path!, holder, "an object");
        for (const [key, value] of [...holder]) {
          if (isAll ? !key.includes(".") : key !== field) continue;
          const target = path === undefined ? key : `${path}.${key}`;
          if (document.has(target) && !override) appendTo(document, target, [value].flat());
          else document.set(target, value);
          holder.delete(key);
        }
      };
    },
  });
}
