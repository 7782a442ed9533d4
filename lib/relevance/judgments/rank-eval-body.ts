import { parseJson } from "@/engine/json/parse";
import { printJson } from "@/engine/json/print";
import { type Json, JsonObject } from "@/engine/json/value";
import { at, entriesAt, listAt, type MaybeJson, textAt } from "../../answers/members";
import { parseConsole } from "../../console";
import { addJudgment, addTopic, type Contents, jsonProblem, lineCounter } from "./contents";
import { parseLines, readRecords } from "./json-records";
import { readMetric } from "./rank-eval-metric";

const QUERY_PARAMS = ["query", "query_string", "query_text", "q", "keywords", "text"];
const MATCHES_A_FIELD = /^(match(_phrase|_phrase_prefix|_bool_prefix)?|term)$/;

/** The words that a search looks for: those of its first clause that has any. */
function wordsOf(json: MaybeJson): string | undefined {
  if (Array.isArray(json)) return json.map(wordsOf).find(Boolean);
  for (const [key, value] of entriesAt(json)) {
    const inner = MATCHES_A_FIELD.test(key) ? entriesAt(value)[0]?.[1] : undefined;
    const own = key === "query" ? textAt(value) : (textAt(inner) ?? textAt(inner, "value"));
    const words = own ?? wordsOf(value);
    if (words) return words;
  }
  return undefined;
}

function queryOf(request: Json): string | undefined {
  const strings = entriesAt(request, "params").filter(([, value]) => typeof value === "string");
  const named = QUERY_PARAMS.map((name) => textAt(request, "params", name)).find(Boolean);
  return named ?? textAt(strings[0]?.[1]) ?? wordsOf(at(request, "request"));
}

/** A request's search as a template, unless that is a stored one. */
function templateOf(request: Json, query: string, body: Json): string | undefined {
  const inline = at(request, "request");
  if (inline) return printJson(inline, "  ").replaceAll(`: ${printJson(query)}`, ': "{{query}}"');
  const id = textAt(request, "template_id");
  const named = listAt(body, "templates").find((each) => textAt(each, "id") === id);
  const source = at(named, "template", "source") ?? at(named, "template", "inline");
  return source instanceof JsonObject ? printJson(source, "  ") : textAt(source);
}

/** `text` is what `body` was parsed from, where its lines are the file's. */
export function readRankEvalBody(body: Json, contents: Contents, text?: string): void {
  contents.format = "A _rank_eval body";
  contents.isSelfContained = true;
  const lineAt = lineCounter(text ?? "");
  const lineOf = (json: Json): number | undefined =>
    text && json instanceof JsonObject ? lineAt(json.start) : undefined;
  const templates = new Set<string | undefined>();
  const indices = new Set<string>();
  for (const request of [at(body, "requests") ?? []].flat()) {
    const id = textAt(request, "id") ?? "";
    const query = queryOf(request) ?? id;
    const others = entriesAt(request, "params").filter(([name]) => name !== "query");
    const params = others.length > 0 ? printJson(new Map(others)) : undefined;
    addTopic(contents, lineOf(request), { id, query, params });
    templates.add(templateOf(request, query, body));
    for (const rating of [at(request, "ratings") ?? []].flat()) {
      indices.add(textAt(rating, "_index") ?? "");
      const [document, value] = ["_id", "rating"].map((key) => textAt(rating, key) ?? "");
      addJudgment(contents, lineOf(rating), [id, document, value]);
    }
  }
  readMetric(at(body, "metric"), contents);
  const [template] = templates;
  if (templates.size === 1 && template?.includes("{{")) contents.template = template;
  else contents.notes.add("Its requests share no template, so their searches were left out.");
  if (indices.size > 1) {
    contents.notes.add("Its ratings name several indices. They were paired by document id alone.");
  }
}

/** Console syntax: a `_rank_eval` request, and perhaps before it an index and its documents. */
export function readConsoleRequests(text: string, contents: Contents): void {
  const lineAt = lineCounter(text);
  for (const { method, path, body = "", pathSpan } of parseConsole(text).requests) {
    const line = lineAt(pathSpan.start);
    const parts = path.split("?")[0].split("/").filter(Boolean);
    try {
      if (parts.at(-1) === "_rank_eval") readRankEvalBody(parseJson(body), contents);
      else if (parts.at(-1) === "_bulk") {
        const bulk: Contents = { ...contents, problems: [] };
        readRecords(parseLines(body, bulk), bulk, "documents");
        for (const problem of bulk.problems) {
          contents.problems.push({ ...problem, line: line + (problem.line ?? 0) });
        }
      } else if (method === "PUT" && parts.length === 1) {
        contents.index = parts[0];
        contents.definition = printJson(parseJson(body || "{}"));
      } else contents.notes.add("Requests other than an index, _bulk and _rank_eval were skipped.");
    } catch (error) {
      const problem = jsonProblem(error, body);
      contents.problems.push({ ...problem, line: line + problem.line });
    }
  }
  contents.format = "Console requests";
}
