import { notSupported, ruleFor, rulesFor } from "../parameters";
import type { Api, Entry, Shape } from "./vocabulary";

/** The entries that the running dialect has of a feature's parameters, and those that get a 501. */
export function narrowEntries(entries: readonly Entry[], feature: string): Entry[] {
  const kept = entries
    .filter(({ name }) => !["refused", "lacking"].includes(ruleFor(feature, name)?.kind ?? ""))
    .map((entry) => {
      const isByField = feature === "highlight" && entry.name === "fields";
      return narrowEntry(entry, isByField ? "highlight field" : entry.name);
    });
  const lacking = namesOf(feature, "lacking")
    .filter((name) => !name.endsWith("*"))
    .map((name): Entry => ({ name, help: notSupported.help, shape: { kind: "unsupported" } }));
  return [...kept, ...lacking];
}

/** An entry whose own parameters are ruled as `feature`. */
export function narrowEntry(entry: Entry, feature: string): Entry {
  const { name, shape } = entry;
  if (shape.kind !== "choice") return { ...entry, shape: narrowShape(shape, feature) };
  const choices = shape.choices.filter((choice) => !ruleFor(`value:${name}`, choice));
  return { ...entry, shape: { ...shape, choices } };
}

function narrowShape(shape: Shape, feature: string): Shape {
  const narrow = (inner: Shape): Shape => narrowShape(inner, feature);
  if (shape.kind === "list") return { ...shape, item: narrow(shape.item) };
  if (shape.kind === "either") return { ...shape, shapes: shape.shapes.map(narrow) };
  if (shape.kind !== "object") return shape;
  const { members, fields, others } = shape;
  const isSortRule = feature === "sort" && fields !== undefined;
  return {
    ...shape,
    members: members && !isSortRule ? narrowEntries(members, feature) : members,
    fields: fields && { ...fields, shape: narrow(fields.shape) },
    others: others && narrow(others),
  };
}

/** The features under which bodies are read, by a route's first path. */
const BODY_FEATURES: Readonly<Record<string, string>> = {
  "/{index}": "create index",
  "/{index}/_mapping": "mappings",
  "/_index_template/{name}": "index template",
  "/_component_template/{name}": "component template",
  "/_ingest/pipeline/{id}": "ingest pipeline",
  "/_reindex": "_reindex",
  "/_field_caps": "_field_caps",
};

export function narrowApi(api: Api): Api {
  const [path] = api.paths;
  const feature = `url:${path}`;
  const isKept = (name: string): boolean => ruleFor(feature, name)?.kind !== "refused";
  return {
    ...api,
    urlParameters: api.urlParameters.filter(isKept),
    lackingUrlParameters: [
      ...api.lackingUrlParameters.filter(isKept),
      ...namesOf(feature, "lacking"),
    ],
    body: api.body && narrowShape(api.body, BODY_FEATURES[path] ?? path),
  };
}

function namesOf(feature: string, kind: string): string[] {
  return Object.entries(rulesFor(feature) ?? {}).flatMap(([name, rule]) =>
    rule.kind === kind ? [name] : [],
  );
}
