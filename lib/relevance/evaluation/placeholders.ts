import { EngineError } from "@/engine/errors/engine-error";
import { type Json, JsonObject } from "@/engine/json/value";
import { parse } from "@/engine/templates/mustache";
import { itemsOf, lookUp } from "@/engine/templates/values";
import type { Topic } from "../judgments/collection";
import { quoted } from "../judgments/contents";
import { paramsOf } from "./requests";

type Tags = ReturnType<typeof parse>;

/** Sections that are functions of the parameter which they enclose. */
const FUNCTION = /^(?:tojson|join(?: delimiter='.*')?)$/is;

/** The names with a default, as in `{{size}}{{^size}}10{{/size}}`. */
function namesWithDefaults(tags: Tags): string[] {
  return tags.flatMap(([kind, name, , , inner = []]) => [
    ...(kind === "^" ? [name] : []),
    ...namesWithDefaults(inner),
  ]);
}

/** Each name that filling in the template reads. `isTest` marks one that only opens a section. */
function* namesRead(
  tags: Tags,
  scopes: readonly Json[],
): Generator<{ name: string; isGiven: boolean; isTest: boolean }> {
  for (const [kind, tag, , , inner = []] of tags) {
    if (!["name", "&", "#", "^"].includes(kind)) continue;
    if (kind === "#" && tag.toLowerCase() === "url") {
      yield* namesRead(inner, scopes);
      continue;
    }
    const isFunction = kind === "#" && FUNCTION.test(tag);
    const name = isFunction ? (inner.at(0)?.[1].trim() ?? tag) : tag;
    const value = lookUp(name, scopes);
    const isTest = !isFunction && (kind === "#" || kind === "^");
    yield { name, isGiven: value !== undefined, isTest };
    if (!isTest) continue;
    const items = itemsOf(value);
    if (kind === "#") for (const item of items) yield* namesRead(inner, [...scopes, item]);
    else if (items.length === 0) yield* namesRead(inner, scopes);
  }
}

/**
 * Says what is wrong with a template's placeholders, if anything. A server fills an unknown one
 * with nothing, and the search that results gets a score like any other.
 */
export function placeholderProblem(template: string, topics: readonly Topic[]): string | undefined {
  const given = new Set<string>();
  const lacking = new Map<string, Topic | undefined>();
  try {
    const tags = parse(template);
    const optional = new Set(namesWithDefaults(tags));
    for (const topic of topics) {
      for (const { name, isGiven, isTest } of namesRead(tags, [new JsonObject(paramsOf(topic))])) {
        if (isGiven) given.add(name);
        else if (!optional.has(name))
          lacking.set(name, lacking.get(name) ?? (isTest ? undefined : topic));
      }
    }
  } catch (error) {
    // The target words what is wrong with a template that cannot be filled in at all.
    if (error instanceof EngineError) return undefined;
    throw error;
  }
  for (const [name, topic] of lacking) {
    if (!given.has(name)) {
      const known = new Set(topics.flatMap((each) => [...paramsOf(each).keys()]));
      const list = Array.from(known, (each) => `{{${each}}}`).join(", ");
      return `No topic has a value for {{${name}}}. The topics give ${list}.`;
    }
    if (topic) {
      return `The topic ${quoted(topic.id)} has no value for {{${name}}}. Add a default, as in {{${name}}}{{^${name}}}…{{/${name}}}.`;
    }
  }
  if (given.size > 0 || topics.length === 0) return undefined;
  return "The query has no {{query}}, so every topic would get the same hits.";
}
