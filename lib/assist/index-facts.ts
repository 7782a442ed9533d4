import type { Family } from "@/engine/vocabulary/vocabulary";
import { at, entriesAt, listAt, type MaybeJson, textAt } from "../answers/members";
import { answerJson } from "../answers/read";
import type { Target } from "../targets/target";

/** The most values of a keyword field that are offered at once: the commonest that fit. */
const MAX_OFFERED_VALUES = 50;

export interface KnownField {
  readonly name: string;
  /** For an alias, the type of the field that it stands for. */
  readonly type: string;
  /** The nearest nested object above it. */
  readonly nestedPath?: string;
  /** Whether it can be sorted and aggregated on. */
  readonly hasColumn: boolean;
  /** Unlike a multi-field or an alias, whether documents hold it. */
  readonly isInSource: boolean;
}

export interface Named {
  readonly name: string;
  readonly detail: string;
}

/** What exists where a request runs. Without an index, each method speaks of them all. */
export interface IndexFacts {
  indices(): Promise<Named[]>;
  fields(index: string | undefined): Promise<KnownField[]>;
  /** The analyzers, tokenizers or filters that the index defines. */
  components(index: string | undefined, family: Family): Promise<string[]>;
  /** Those that start with `prefix`, in either case. */
  values(index: string | undefined, field: KnownField, prefix: string): Promise<Named[]>;
}

/** What may be asked: nothing, only how indices are defined, or also what their documents hold. */
export type Reach = "nothing" | "definitions" | "documents";

/** Asks by the ordinary APIs, so any target will do. What cannot be found out is left out. */
export function indexFacts(target: Target, reach: Reach): IndexFacts {
  async function ask(index: string | undefined, api: string, body?: object): Promise<MaybeJson> {
    if (reach === "nothing" || (body && reach !== "documents")) return undefined;
    if (index !== undefined && /^\.*$/.test(index)) return undefined;
    try {
      const path = index ? `/${encodeURIComponent(index)}/${api}` : `/${api}`;
      const answer = await target.request(body ? "POST" : "GET", path, JSON.stringify(body));
      return answer.status === 200 ? answerJson(answer) : undefined;
    } catch {
      return undefined;
    }
  }

  return {
    async indices() {
      const indices = entriesAt(await ask(undefined, "_alias"));
      return [
        ...indices.map(([name]) => ({ name, detail: "index" })),
        ...indices.flatMap(([, index]) =>
          entriesAt(index, "aliases").map(([name]) => ({ name, detail: "alias" })),
        ),
      ];
    },
    async fields(index) {
      return entriesAt(await ask(index, "_mapping")).flatMap(([, each]) =>
        fieldsOf(at(each, "mappings")),
      );
    },
    async components(index, family) {
      return entriesAt(await ask(index, "_settings")).flatMap(([, each]) =>
        entriesAt(each, "settings", "index", "analysis", family).map(([name]) => name),
      );
    },
    async values(index, { name, nestedPath }, prefix) {
      const include = `${Array.from(prefix, inEitherCase).join("")}.*`;
      const values = { terms: { field: name, include, size: MAX_OFFERED_VALUES } };
      const aggs = nestedPath
        ? { scope: { nested: { path: nestedPath }, aggs: { values } } }
        : { values };
      const found = at(await ask(index, "_search", { size: 0, aggs }), "aggregations");
      return listAt(at(found, "scope") ?? found, "values", "buckets").map((bucket) => ({
        name: textAt(bucket, "key") ?? "",
        detail: textAt(bucket, "doc_count") ?? "",
      }));
    },
  };
}

function inEitherCase(character: string): string {
  if (/^[^\p{L}\p{N}]$/u.test(character)) return `\\${character}`;
  const [lower, upper] = [character.toLowerCase(), character.toUpperCase()];
  return lower === upper ? character : `(${lower}|${upper})`;
}

function fieldsOf(mapping: MaybeJson): KnownField[] {
  const fields = new Map<string, KnownField>();
  const aliases = new Map<string, string>();
  function add(parent: MaybeJson, prefix: string, nestedPath: string | undefined): void {
    for (const group of ["properties", "fields"]) {
      for (const [key, field] of entriesAt(parent, group)) {
        const name = prefix + key;
        const type = textAt(field, "type") ?? "object";
        const hasColumn =
          type === "text" ? at(field, "fielddata") === true : at(field, "doc_values") !== false;
        fields.set(name, { name, type, nestedPath, hasColumn, isInSource: group === "properties" });
        if (type === "alias") aliases.set(name, textAt(field, "path") ?? "");
        add(field, `${name}.`, type === "nested" ? name : nestedPath);
      }
    }
  }
  add(mapping, "", undefined);
  for (const [name, path] of aliases) {
    const field = fields.get(path);
    if (field) fields.set(name, { ...field, name, isInSource: false });
  }
  return [...fields.values()];
}
