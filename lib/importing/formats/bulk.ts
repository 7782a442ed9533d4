import { type Json, JsonObject } from "@/engine/json/value";
import { at, textAt } from "../../answers/members";
import { clip, counted } from "../../text/wording";
import type { BadRow, Note, Source, SourceRecord } from "../source/source";
import { parseValue, type ValueText } from "./json-values";

const ACTIONS = ["index", "create", "update", "delete"];
const ACTION_MEMBER =
  /^(?:_\w+|routing|version|version_type|pipeline|retry_on_conflict|if_\w+|require_alias|dynamic_templates)$/;
/** What an action may ask for that a load into one new index cannot honour. */
const UNUSED_MEMBERS = ["routing", "_routing", "pipeline", "version", "if_seq_no"];

interface Action {
  readonly line: number;
  readonly name: string;
  readonly id?: string;
  readonly members: JsonObject;
  /** Absent for `delete`. */
  readonly body?: JsonObject;
}

type Values = () => AsyncIterable<ValueText[]>;

export function actionOf(json: Json, line: number): Action | undefined {
  if (!(json instanceof JsonObject) || json.size !== 1) return undefined;
  const [[name, members]] = json;
  if (!ACTIONS.includes(name) || !(members instanceof JsonObject)) return undefined;
  return [...members.keys()].every((key) => ACTION_MEMBER.test(key))
    ? { line, name, members, id: textAt(members, "_id") }
    : undefined;
}

/** The documents that a server holds once it has carried out a `_bulk` body's actions in order. */
export function bulkRecords(values: Values): Pick<Source, "records" | "findings"> {
  const indices = new Set<string>();
  const unused = new Set<string>();
  let changes = 0;

  async function* records(): AsyncGenerator<(SourceRecord | BadRow)[]> {
    const remaining = await countActions(values);
    /** Documents that a later action names, held back until the last has been applied. */
    const held = new Map<string, { index?: string; record?: SourceRecord }>();

    function* carryOut(action: Action): Generator<SourceRecord | BadRow> {
      const { line, id, members } = action;
      const index = textAt(members, "_index");
      if (index !== undefined && indices.size < 10) indices.add(index);
      for (const name of UNUSED_MEMBERS) if (members.has(name)) unused.add(name);
      if (id === undefined) {
        const isAddition = action.name === "index" || action.name === "create";
        const fields = isAddition ? action.body : undefined;
        return yield fields ? { line, fields } : { line, problem: "This action has no _id" };
      }
      const state = held.get(id) ?? { index };
      const isElsewhere = index && state.index && index !== state.index;
      const result = isElsewhere
        ? `Its id, "${clip(id, 60)}", is also used in the index ${state.index}`
        : applied(action, state.record?.fields);
      if (typeof result === "string") yield { line, problem: result };
      else {
        if (state.record) changes++;
        state.record = result && { line, id, fields: result };
      }
      const left = (remaining.get(id) ?? 1) - 1;
      remaining.set(id, left);
      if (left > 0) return void held.set(id, state);
      held.delete(id);
      if (state.record) yield state.record;
    }

    for await (const piece of actionsIn(values()))
      yield piece.flatMap((each) => ("problem" in each ? [each] : [...carryOut(each)]));
  }

  function findings(): { notes: Note[] } {
    const texts = [
      changes > 0 &&
        `${counted(changes, "action")} replaced, updated or deleted a document from earlier in the file.`,
      indices.size > 1 &&
        `The actions name the indices ${[...indices].join(", ")}. All go into one.`,
      unused.size > 0 && `These members of the actions are not used: ${[...unused].join(", ")}.`,
    ];
    return { notes: texts.filter((text) => text !== false).map((text) => ({ text })) };
  }

  return { records, findings };
}

/** How many actions name each id. */
async function countActions(values: Values): Promise<Map<string, number>> {
  const counts = new Map<string, number>();
  for await (const piece of actionsIn(values())) {
    for (const each of piece)
      if (!("problem" in each) && each.id !== undefined)
        counts.set(each.id, (counts.get(each.id) ?? 0) + 1);
  }
  return counts;
}

async function* actionsIn(pieces: AsyncIterable<ValueText[]>): AsyncGenerator<(Action | BadRow)[]> {
  let pending: Action | undefined;
  const unanswered = ({ line }: Action): BadRow => ({
    line,
    problem: "No document follows this action",
  });

  function* read(text: ValueText): Generator<Action | BadRow> {
    const { line } = text;
    const value = parseValue(text);
    const action = "json" in value ? actionOf(value.json, line) : undefined;
    const above = pending;
    pending = action?.name === "delete" ? undefined : action;
    if (action) {
      if (above) yield unanswered(above);
      if (!pending) yield action;
    } else if (!("json" in value)) yield value;
    else if (!above) yield { line, problem: "No action comes before this document" };
    else if (value.json instanceof JsonObject) yield { ...above, line, body: value.json };
    else yield { line, problem: "A document is a JSON object, and this is not" };
  }

  for await (const texts of pieces) yield texts.flatMap((text) => [...read(text)]);
  if (pending) yield [unanswered(pending)];
}

/** The document after an action, nothing if it is deleted, or why the action fails. */
function applied({ name, body }: Action, old?: JsonObject): JsonObject | string | undefined {
  if (name === "index") return body;
  if (name === "create") return old ? "It creates a document whose id is taken" : body;
  if (name === "delete") return old ? undefined : "It deletes a document that is not in the file";
  const [partial, upsert] = [at(body, "doc"), at(body, "upsert")];
  const isUpsert = at(body, "doc_as_upsert") === true;
  const fresh =
    old || at(body, "scripted_upsert") === true ? undefined : isUpsert ? partial : upsert;
  if (fresh instanceof JsonObject) return fresh;
  if (body?.has("script")) return "An update's script is not run here. Send the file to _bulk";
  if (!old) return "It updates a document that is not in the file";
  return partial instanceof JsonObject ? merged(old, partial) : "This update has no doc";
}

function merged(old: JsonObject, partial: JsonObject): JsonObject {
  for (const [key, value] of partial) {
    const present = old.get(key);
    const isNested = present instanceof JsonObject && value instanceof JsonObject;
    old.set(key, isNested ? merged(present, value) : value);
  }
  return old;
}
