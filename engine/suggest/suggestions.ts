import { badRequest, Fault, illegalArgument, parsingError } from "../errors";
import { isScalar, type Json, JsonObject } from "../json";
import { kinds, optional, type ParameterTable, type Reading, Registry } from "../parameters";
import { ShardFailure } from "../shards/search-shard";
import { completion } from "./completion/completion";
import { phrase } from "./phrase/phrase";
import type { Suggest, Suggester, Suggestions } from "./core/suggester";
import { term } from "./term";

export const SUGGESTERS: Registry<Suggester> = new Registry("suggester", {
  term,
  phrase,
  completion,
});

/** What stands beside a suggester's type. */
export const INPUT_PARAMETERS: ParameterTable = {
  text: optional(kinds.string, "What the user typed."),
  prefix: optional(kinds.string, "The start of what to complete."),
  regex: optional(kinds.string, "A regular expression for the start of what to complete."),
};

interface Suggestion {
  readonly name: string;
  readonly type: string;
  readonly suggest: Suggest;
  readonly input: Readonly<Record<string, string | undefined>>;
}

export function readSuggestions(json: Json, reading: Reading): Suggestions {
  const object = kinds.object.read(json, reading);
  const all: Suggestion[] = [];
  let shared: string | undefined;
  for (const [key, value] of object) {
    if (value instanceof JsonObject) all.push(readSuggestion(key, value));
    else if (key === "text" && isScalar(value)) shared = String(value);
    else if (Array.isArray(value) || value === null) {
      throw parsingError(`[${key}] in [suggest] must be an object`, { place: { object, key } });
    } else throw illegalArgument(`[suggest] has no parameter [${key}]`, { place: { object, key } });
  }
  all.sort((left, right) => (left.name < right.name ? -1 : 1));
  return {
    answer(run) {
      if (all.length === 0) return undefined;
      return new Map(
        all.map(({ name, type, suggest, input }) => {
          const text = input.text ?? input.prefix ?? input.regex ?? shared;
          if (text === undefined) {
            const error = illegalArgument(`The suggestion [${name}] needs a [text]`);
            throw new ShardFailure(run.shards[0], error);
          }
          return [
            run.hasTypedKeys ? `${type}#${name}` : name,
            suggest({ ...input, text, prefix: input.prefix ?? input.text }, run),
          ];
        }),
      );
    },
  };
}

function readSuggestion(name: string, object: JsonObject): Suggestion {
  const input: Record<string, string> = {};
  let found: Pick<Suggestion, "type" | "suggest"> | undefined;
  for (const [key, value] of object) {
    const place = { object, key };
    if (value instanceof JsonObject) {
      const suggester = SUGGESTERS.find(key, place);
      if (!suggester) {
        const details = { place, hint: SUGGESTERS.hintFor(key) };
        throw badRequest(Fault.unknownName, `There is no suggester [${key}]`, details);
      }
      found = { type: key, suggest: suggester.read(value, key) };
    } else if (Object.hasOwn(INPUT_PARAMETERS, key) && isScalar(value)) input[key] = String(value);
    else throw parsingError(`The suggestion [${name}] has no parameter [${key}]`, { place });
  }
  if (found) return { name, input, ...found };
  const reason = `The suggestion [${name}] needs [term], [phrase] or [completion]`;
  throw badRequest(Fault.unreadable, reason, { place: { object } });
}
