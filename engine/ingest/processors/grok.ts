import { EngineError, illegalArgument, unsupported } from "../../errors";
import type { Json } from "../../json";
import { kinds, optional, required } from "../../parameters";
import { Regex } from "../../patterns/java/regex";
import {
  badProcessor,
  defineProcessor,
  FIELD_PARAMETERS,
  flag,
  ignoreMissing,
  type ProcessorType,
  text,
} from "../processor";
import { converted, type ValueType } from "./values";
import { LACKING_PATTERN, NAMED_PATTERNS } from "./grok-patterns";

/** The length of a regular expression, once its named patterns are written out. */
export const MAX_GROK_LENGTH: number = 200_000;
const MAX_DEPTH = 100;

const TYPES: ReadonlyMap<string, ValueType> = new Map([
  ["int", "integer"],
  ...(["long", "float", "double", "boolean"] as const).map((type) => [type, type] as const),
]);

/** An escape, a reference, a named group, or one of Ruby's spellings that Java lacks. */
const PIECE =
  /\\.|%\{(\w+)(?::([\w@[\].:-]+))?\}|\(\?<([\w@[\].:-]+)>|\[:([a-z]+):\]|\(\?([imx]+)(?=[:)])/gs;

/** What differs between Ruby's patterns and Java's: these know letters beyond ASCII. */
const RESPELT: Readonly<Record<string, string | undefined>> = {
  "\\h": "\\p{XDigit}",
  "\\b": "(?U:\\b)",
  "\\B": "(?U:\\B)",
  "[:alpha:]": "\\p{L}",
  "[:alnum:]": "\\p{L}\\p{Nd}",
  "[:word:]": "\\p{L}\\p{Nd}_",
  "[:upper:]": "\\p{Lu}",
  "[:lower:]": "\\p{Ll}",
  "[:xdigit:]": "\\p{XDigit}",
  "[:ascii:]": "\\p{ASCII}",
};

interface Capture {
  readonly field: string;
  readonly type?: ValueType;
}

/** Writes out named patterns. Group `gN` of the result fills `captures[N]`. */
class Expansion {
  readonly captures: Capture[] = [];
  private length: number = 0;

  constructor(
    private readonly own: ReadonlyMap<string, string>,
    private readonly usesSchemaNames: boolean,
  ) {}

  group(label: string): string {
    const [field, type] = label.split(":");
    return `(?<g${this.captures.push({ field, type: TYPES.get(type) }) - 1}>`;
  }

  expand(pattern: string, within: readonly string[] = []): string {
    if ((this.length += pattern.length) > MAX_GROK_LENGTH || within.length > MAX_DEPTH) {
      throw badProcessor(`The patterns grow past the limit of ${MAX_GROK_LENGTH} characters`);
    }
    return pattern.replace(PIECE, (piece, name, label, groupName, posix, flags) => {
      if (groupName) return this.group(groupName);
      if (RESPELT[piece]) return RESPELT[piece];
      if (posix) return `\\p{${posix[0].toUpperCase()}${posix.slice(1)}}`;
      if (flags) return piece.replace("m", "s");
      if (!name) return piece;
      if (within.includes(name)) throw badProcessor(`The pattern [${name}] holds itself`);
      return `${label ? this.group(label) : "(?:"}${this.expand(this.find(name), [...within, name])})`;
    });
  }

  private find(name: string): string {
    const own = this.own.get(name);
    if (own !== undefined) return own;
    if (!Object.hasOwn(NAMED_PATTERNS, name)) {
      if (LACKING_PATTERN.test(name)) throw unsupported(`the grok pattern [${name}]`);
      throw badProcessor(`There is no grok pattern [${name}]`);
    }
    if (this.usesSchemaNames && /%\{\w+:/.test(NAMED_PATTERNS[name])) {
      throw unsupported(`the grok pattern [${name}] under [ecs_compatibility]`);
    }
    return NAMED_PATTERNS[name];
  }
}

function compile(source: string): Regex {
  try {
    // As in Ruby, `^` and `$` match at every line.
    return new Regex(source, "md");
  } catch (error) {
    throw error instanceof EngineError && error.status !== 501
      ? badProcessor(error.message)
      : error;
  }
}

export const grok: ProcessorType = defineProcessor({
  help: "Reads fields from a line with named regular expressions, such as `%{IP:client}`.",
  parameters: {
    field: FIELD_PARAMETERS.field,
    patterns: required(kinds.listOf(text), "The patterns to try. `%{NUMBER:n:int}` also converts."),
    pattern_definitions: optional(kinds.object, "Named patterns of your own."),
    trace_match: flag("Put the number of the pattern that matched in `_ingest._grok_match_index`."),
    ecs_compatibility: optional(
      kinds.choice("disabled", "v1"),
      "Whether built-in patterns fill the fields of the Elastic Common Schema.",
      "disabled",
    ),
    capture_all_matches: flag("Give a list for a field that several parts fill."),
    ignore_missing: ignoreMissing,
  },
  create(values) {
    const { field, patterns, pattern_definitions: definitions = [] } = values;
    if (patterns.length === 0) throw badProcessor("[patterns] cannot be empty");
    const own = new Map(Array.from(definitions, ([name, source]) => [name, String(source)]));
    const expansion = new Expansion(own, values.ecs_compatibility === "v1");
    const source = patterns.map((each, at) => `(?<p${at}>${expansion.expand(each)})`).join("|");
    const regex = compile(source);
    return (document) => {
      const line = document.text(field, values.ignore_missing);
      if (line === undefined) return;
      const [match] = regex.matches(line);
      if (!match)
        throw illegalArgument(`Provided Grok expressions do not match field value: [${line}]`);
      const textOf = (group: string): string | undefined => {
        const at = 2 * regex.groupNames.get(group)!;
        return match[at] < 0 ? undefined : line.slice(match[at], match[at + 1]);
      };
      const found = new Map<string, Json[]>();
      expansion.captures.forEach(({ field: name, type }, at) => {
        const piece = textOf(`g${at}`);
        if (piece === undefined) return;
        found.set(name, [...(found.get(name) ?? []), type ? convertPiece(piece, type) : piece]);
      });
      for (const [name, all] of found) {
        document.set(name, values.capture_all_matches && all.length > 1 ? all : all[0]);
      }
      if (values.trace_match) {
        const index = patterns.findIndex((_, at) => textOf(`p${at}`) !== undefined);
        document.ingest.set("_grok_match_index", String(index));
      }
    };
  },
});

function convertPiece(piece: string, type: ValueType): Json {
  try {
    return type === "boolean" ? piece.toLowerCase() === "true" : converted(piece, type);
  } catch (error) {
    throw (error instanceof EngineError && error.details.cause) || error;
  }
}
