// Gives any collection vectors, for as long as a template asks for them. They are never saved.
import type { DialectName } from "@/engine/dialects/names";
import { parseJson } from "@/engine/json/parse";
import { printJson } from "@/engine/json/print";
import { JsonObject, RawJson } from "@/engine/json/value";
import { at, entriesAt } from "../../answers/members";
import { VECTOR_SYNTAX } from "../../words/vector-syntax";
import { DIMENSIONS, loadWordVectors, type WordVectors } from "../../words/word-vectors";
import type { SourceDocument, Topic } from "../judgments/collection";
import { quoted } from "../judgments/contents";
import type { Searchable } from "./ranker";
import { EvaluationError } from "./search";
import { searchedFields } from "./workspace";

/** The name of the documents' field, and of the topics' parameter. */
export const WORD_VECTOR: string = "word_vector";

/** The same list each time, so that a ranker does not index it again. */
const embedded = new WeakMap<readonly SourceDocument[], readonly SourceDocument[]>();

/** A collection that maps a field of that name has vectors of its own. */
export function needsWordVectors(
  { definition }: Pick<Searchable, "definition">,
  template: string,
): boolean {
  return (
    template.includes(`"${WORD_VECTOR}"`) &&
    at(parseJson(definition), "mappings", "properties", WORD_VECTOR) === undefined
  );
}

/** The collection as `template` needs it. Rejects if a topic has no word that the model knows. */
export async function withWordVectors<T extends Searchable>(
  collection: T,
  template: string,
  dialect: DialectName,
  load: () => Promise<WordVectors> = loadWordVectors,
): Promise<T> {
  if (!needsWordVectors(collection, template)) return collection;
  const model = await load();
  const documents = embedded.get(collection.documents) ?? embedDocuments(collection, model);
  embedded.set(collection.documents, documents);
  const topics = collection.topics.map((topic) => embedTopic(topic, model));
  return { ...collection, documents, topics, definition: mapped(collection.definition, dialect) };
}

function mapped(definition: string, dialect: DialectName): string {
  const { settings, mapping } = VECTOR_SYNTAX[dialect];
  const body = parseJson(definition);
  const copy = (...path: string[]): JsonObject => new JsonObject(entriesAt(body, ...path));
  const field = new RawJson(JSON.stringify(mapping(DIMENSIONS, "cosine")));
  return printJson({
    ...Object.fromEntries(copy()),
    settings: { ...Object.fromEntries(copy("settings")), ...settings },
    mappings: {
      ...Object.fromEntries(copy("mappings")),
      properties: new Map<string, unknown>(copy("mappings", "properties")).set(WORD_VECTOR, field),
    },
  });
}

function withVector(json: string, vector: readonly number[]): string {
  return printJson(new JsonObject(entriesAt(parseJson(json))).set(WORD_VECTOR, [...vector]));
}

function embedDocuments(collection: Searchable, model: WordVectors): SourceDocument[] {
  const fields = searchedFields(collection);
  return collection.documents.map(({ id, source }) => {
    const json = parseJson(source);
    const texts = fields.map((field) => at(json, field)).filter((text) => typeof text === "string");
    const { vector } = model.vectorOf(texts.join(" "));
    return { id, source: vector ? withVector(source, vector) : source };
  });
}

function embedTopic(topic: Topic, model: WordVectors): Topic {
  const { vector } = model.vectorOf(topic.query);
  if (vector) return { ...topic, params: withVector(topic.params ?? "{}", vector) };
  throw new EvaluationError(
    `The topic ${quoted(topic.id)} has no vector: ${quoted(topic.query)} has no common English word.`,
  );
}
