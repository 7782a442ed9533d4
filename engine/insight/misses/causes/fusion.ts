// The ways in which a fusion of rankings loses a document that one of them finds.
import { type Json, JsonObject } from "../../../json";
import type { Query } from "../../../queries";
import type { MissedDocument } from "../evidence/missed-document";
import type { Change, Finding } from "../evidence/report";
import type { Trial } from "../evidence/trial";
import { code } from "../evidence/wording";

/** Each is tried in turn, until one takes the document in. */
const WINDOW_SIZES = [20, 50, 100, 1000, 10_000];
const MAX_TRIED_FLOORS = 8;

/** The parameter that says how many hits of each ranking are taken. */
interface Window {
  readonly object: JsonObject;
  readonly key: string;
}

export function outsideFusion(trial: Trial, missed: MissedDocument): Finding[] {
  const { body, json, source } = trial;
  const retrievers = retrieversIn(json instanceof JsonObject ? json.get("retriever") : undefined);
  const isFused = body.hitCount !== undefined || body.hitsAmong !== undefined;
  if (!isFused && retrievers.length === 0) return [];
  if (trial.scoreOf(missed) !== undefined) return [];
  const floored = retrievers.filter(([, each]) => each.has("min_score"));
  for (const [type, object] of floored.slice(0, MAX_TRIED_FLOORS)) {
    const change = { label: "Remove `min_score`", edits: source.remove(object, "min_score") };
    if (!trial.finds(change, missed)) continue;
    const reason = `The document scores below the \`min_score\` of the ${code(type)} retriever.`;
    return [{ type: "min_score", reason, changes: [change] }];
  }
  if (!isFused || trial.scoreOf(missed, { min_score: undefined }) !== undefined) return [];
  const [window] = windowsOf(trial);
  const wider = widened(trial, missed, { label: "", edits: [] });
  const limit = window ? `, whose number ${code(window.key)} sets` : "";
  const reason = `A search inside ${code(body.query!.type)} finds the document, but not among the leading hits that are kept${limit}.`;
  return [{ type: "beyond_window", reason, changes: wider ? [wider] : [] }];
}

/** The change, with windows that are wide enough for it to find the document, if any are. */
export function widened(trial: Trial, missed: MissedDocument, change: Change): Change | undefined {
  const windows = windowsOf(trial);
  for (const size of WINDOW_SIZES) {
    const narrow = windows.filter(({ object, key }) => Number(object.get(key) ?? 0) < size);
    if (narrow.length === 0) continue;
    const raise = `${code(narrow[0].key)} to ${size}`;
    const edits = narrow.flatMap(({ object, key }) => trial.source.set(object, key, size));
    const wider = {
      label: change.label ? `${change.label}, and raise ${raise}` : `Raise ${raise}`,
      edits: [...change.edits, ...edits],
    };
    if (trial.finds(wider, missed)) return wider;
  }
  return undefined;
}

/** Outermost first. */
function windowsOf({ body, source }: Trial): Window[] {
  const within = ({ type, json, children }: Query): Window[] => {
    const object = json.get(type) as JsonObject;
    const inner = children.flatMap(({ query }) => within(query));
    if (type === "hybrid") return [{ object, key: "pagination_depth" }];
    if (type === "rrf" || type === "linear") return [{ object, key: "rank_window_size" }, ...inner];
    if (type !== "rescorer") return inner;
    const rescores = [object.get("rescore")].flat() as JsonObject[];
    return [...rescores.map((each) => ({ object: each, key: "window_size" })), ...inner];
  };
  return body.query ? within(body.query).filter(({ object }) => source.holds(object)) : [];
}

/** Each with its type, outermost first. */
function retrieversIn(json: Json | undefined): [string, JsonObject][] {
  if (Array.isArray(json)) return json.flatMap(retrieversIn);
  if (!(json instanceof JsonObject)) return [];
  if (json.has("retriever")) return retrieversIn(json.get("retriever"));
  const [own] = json as Map<string, JsonObject>;
  return [own, ...retrieversIn(own[1].get("retrievers") ?? own[1].get("retriever"))];
}
