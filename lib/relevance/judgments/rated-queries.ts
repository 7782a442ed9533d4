import { printJson } from "@/engine/json/print";
import type { Json } from "@/engine/json/value";
import { at, entriesAt, listAt, textAt } from "../../answers/members";
import { addJudgment, addTopic, type Contents, meanOf, oneLine } from "./contents";
import { firstText } from "./json-records";

type Rated = readonly [document: string, rating: Json | undefined];

/**
 * Reads the JSON of a Quepid case or book, of the Rated Ranking Evaluator, or of OpenSearch's Search
 * Relevance Workbench. False if it is none of them.
 */
export function readRatedQueries(json: Json, contents: Contents): boolean {
  const seen = new Set<string>();
  function add(format: string, text: string, ratings: readonly Rated[], entry?: Json): void {
    const query = oneLine(text);
    contents.format = format;
    contents.isSelfContained = true;
    const description = textAt(entry, "information_need") || undefined;
    if (!seen.has(query)) addTopic(contents, undefined, { id: query, query, description });
    seen.add(query);
    for (const [document, rating] of ratings)
      if (rating !== null) addJudgment(contents, undefined, [query, document, printed(rating)]);
  }

  for (const pair of listAt(json, "query_doc_pairs")) {
    const given = listAt(pair, "judgements")
      .filter((each) => at(each, "unrateable") !== true)
      .flatMap((each) => textAt(each, "rating") ?? []);
    const rating = given.length > 0 ? meanOf(given, contents) : null;
    const ratings = [[firstText(pair, ["doc_id"]), rating] as const];
    add("Quepid book", firstText(pair, ["query_text"]), ratings, pair);
  }
  for (const entry of listAt(json, "judgmentRatings"))
    add("Search Relevance Workbench judgments", queryOf(entry), ratingsOf(entry));
  const groups = [json, ...listAt(json, "topics")].flatMap((each) => listAt(each, "query_groups"));
  for (const group of [json, ...groups]) {
    for (const entry of listAt(group, "queries")) {
      const placeholders = entriesAt(entry, "placeholders");
      if (placeholders.length === 0) add("Quepid JSON", queryOf(entry), ratingsOf(entry), entry);
      else {
        const words = textAt(entry, "placeholders", "$query") ?? textAt(placeholders[0][1]) ?? "";
        if (placeholders.length > 1)
          contents.notes.add("Only one placeholder of a query was read.");
        add("RRE ratings", words, [...gainsOf(group), ...gainsOf(entry)]);
      }
    }
  }
  return seen.size > 0;
}

function queryOf(entry: Json): string {
  return firstText(entry, ["query", "query_text"]);
}

function ratingsOf(entry: Json): Rated[] {
  const listed = listAt(entry, "ratings").map((each): Rated => [
    firstText(each, ["docId", "doc_id"]),
    at(each, "rating"),
  ]);
  return [...listed, ...entriesAt(entry, "ratings")];
}

/** RRE has a gain for each document, or a list of documents for each gain. */
function gainsOf(entry: Json): Rated[] {
  return entriesAt(entry, "relevant_documents").flatMap(([key, value]): Rated[] =>
    Array.isArray(value)
      ? value.map((document) => [printed(document), key])
      : [[key, at(value, "gain") ?? at(value, "rating")]],
  );
}

function printed(value: Json | undefined): string {
  return textAt(value) ?? printJson(value);
}
