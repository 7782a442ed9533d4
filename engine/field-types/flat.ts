// What `flat_object` and `flattened` share: a whole object as one field of keywords.
import { keywordAnalyzer } from "../analysis";
import { Fault, illegalArgument, parsingError } from "../errors";
import { type Json, JsonObject, kindOf } from "../json";
import type { Bound, Field, FieldBase, TermsField } from "../mapping/field";
import type { FieldMapper } from "../mapping/field-type";
import { termsOf } from "../mapping/values/doc-values";
import { escapeWildcard } from "../patterns";
import { type FieldQueries, queriesOf, withQueries } from "../queries/fields/field-queries";
import { conventions } from "../runtime";
import { compareTerms, type Shard } from "../store";
import { keywordField } from "./keyword";
import { anyTerm, stringValues } from "./term-values";

export interface FlatSettings extends Pick<TermsField, "indexOptions" | "similarity"> {
  readonly ignoreAbove: number;
  readonly depthLimit: number;
  readonly nullValue?: string;
  /** What stands before each value of a key, among the terms of all keys. */
  prefixOf(key: string): string;
  /** Make the fields of the whole and of one key into the type's own. */
  whole(plain: Field): Field;
  keyed(plain: Field, key: string): Field;
}

function leavesOf(json: Json, path: string, depth: number, settings: FlatSettings): string[][] {
  if (Array.isArray(json)) return json.flatMap((item) => leavesOf(item, path, depth, settings));
  if (!(json instanceof JsonObject)) {
    const text = json === null ? settings.nullValue : String(json);
    return text === undefined || text.length > settings.ignoreAbove ? [] : [[path, text]];
  }
  if (depth > settings.depthLimit) {
    throw illegalArgument(`The object is deeper than the limit of ${settings.depthLimit} levels`);
  }
  return [...json].flatMap(([key, value]) =>
    leavesOf(value, depth > 1 ? `${path}.${key}` : key, depth + 1, settings),
  );
}

/** The field's own terms are the values. Two hidden fields hold them by key, and the keys. */
export function flatMapper(base: FieldBase, settings: FlatSettings): FieldMapper {
  const { indexOptions, similarity, prefixOf } = settings;
  const analyzers = { analyzer: keywordAnalyzer, searchAnalyzer: keywordAnalyzer };
  const terms = { ...analyzers, hasNorms: false, indexOptions, similarity, ignoreAbove: Infinity };
  const [values, byKey, keys] = ["", "\0keyed", "\0keys"].map(
    (suffix) =>
      keywordField({ ...base, name: base.name + suffix }, terms, String, false) as TermsField,
  );
  const countsFrequency = indexOptions === "freqs";

  const keyedField = (key: string): Field => {
    const prefix = prefixOf(key);
    const valuesOf = (shard: Shard, doc: number): string[] =>
      termsOf(shard, byKey.name, doc)
        .flatMap((term) => (term.startsWith(prefix) ? term.slice(prefix.length) : []))
        .sort(compareTerms);
    const own = { ...base, name: `${base.name}.${key}` };
    const docValues = stringValues(own, ({ store }, doc) => valuesOf(store, doc));
    const field: Field = {
      ...own,
      docValues: base.hasDocValues ? { ...docValues, isComputed: true } : undefined,
      fetcher: values.fetcher,
      stored: () => undefined,
      indexed: valuesOf,
    };
    const exists: FieldQueries["exists"] = () => anyTerm(keys, [key]);
    return withQueries(field, { ...prefixed(queriesOf(byKey), prefix), exists });
  };

  const { name, fetcher, stored, indexed, docValues } = values;
  const whole = withQueries(
    { ...base, name, fetcher, stored, indexed, docValues },
    queriesOf(values),
  );
  return {
    field: settings.whole(whole),
    fieldAt: (key) => settings.keyed(keyedField(key), key),
    write(value, draft) {
      if (!(value instanceof JsonObject))
        throw parsingError(`It holds objects, not ${kindOf(value)}`);
      for (const [key, text] of leavesOf(value, "", 1, settings)) {
        draft.terms(values.name, countsFrequency).addTerm(text);
        draft.terms(byKey.name, countsFrequency).addTerm(prefixOf(key) + text);
        const names = conventions().findsFlatKeysByPath ? [key] : key.split(".");
        for (const each of names) draft.terms(keys.name, false).addTerm(each);
      }
    },
    blames: ({ fault }) => fault === Fault.malformed,
  };
}

/** The same queries, among the terms that start with `prefix`. */
function prefixed(all: FieldQueries, prefix: string): Omit<FieldQueries, "exists"> {
  const end = (bound: Bound | undefined, open: string): Bound =>
    bound ? { ...bound, value: prefix + bound.value } : { value: open, isInclusive: true };
  return {
    term: (value, at) => all.term!(prefix + value, at),
    termIgnoringCase: (value, at) => all.termIgnoringCase!(prefix + value, at),
    terms: (values, at) =>
      all.terms!(
        values.map((value) => prefix + value),
        at,
      ),
    range: ({ lower, upper }, at) =>
      all.range!({ lower: end(lower, prefix), upper: end(upper, `${prefix}\u{10ffff}`) }, at),
    prefix: (text, ...rest) => all.prefix!(prefix + text, ...rest),
    wildcard: (text, ...rest) => all.wildcard!(escapeWildcard(prefix) + text, ...rest),
    regexp: (text, ...rest) => all.regexp!(`${prefix.replace(/\W/g, "\\$&")}(${text})`, ...rest),
    fuzzy: (text, ...rest) => all.fuzzy!(prefix + text, ...rest),
  };
}
