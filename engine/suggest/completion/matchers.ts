// The three ways to match the start of an analyzed input.
import { Fault } from "../../errors";
import { bytesOf } from "../../field-types/completion/completions";
import { JsonObject } from "../../json";
import { kinds, optional, type ValueKind } from "../../parameters";
import { compileRegexp, DEFAULT_MAX_STATES, REGEXP_FLAGS } from "../../patterns";
import { flagsKind } from "../../queries/values/flags";
import { fuzzinessKind } from "../../queries/values/fuzziness";
import { EditCounter } from "../../strings/edit-distance";
import { unitsOf } from "../../strings/units";

/** Works on forms, which have a character for each byte. */
export interface Matcher {
  /** Every match starts with one of these. */
  readonly starts: readonly string[];
  /** The shortest start of the form that matches. */
  matchedStart(form: string): string | undefined;
  /** What multiplies the weight, or 0 to leave it. */
  boost?(start: string): number;
}

export function prefixMatcher(prefixes: readonly string[]): Matcher {
  const starts = prefixes.map(bytesOf).sort((left, right) => left.length - right.length);
  return { starts, matchedStart: (form) => starts.find((start) => form.startsWith(start)) };
}

const maxStates = optional(
  kinds.integer,
  "The most states its automaton may need.",
  DEFAULT_MAX_STATES,
);

export const regexKind: ValueKind<(source: string) => Matcher> = kinds.refine(
  kinds.objectOf({
    flags: optional(
      flagsKind(REGEXP_FLAGS),
      "The optional operators, joined by `|`. Default: `ALL`.",
    ),
    flags_value: optional(kinds.integer, "The same, as a number."),
    max_determinized_states: maxStates,
  }),
  (values) => (source) =>
    regexMatcher(source, values.flags ?? values.flags_value, values.max_determinized_states),
);

export function regexMatcher(source: string, flags?: number, states?: number): Matcher {
  const pattern = compileRegexp(source, { flags, maxStates: states });
  return {
    starts: source === "" ? [] : [pattern.prefix],
    matchedStart(form) {
      const units = unitsOf(form);
      for (let end = 0; end <= form.length; end++) {
        if (pattern.matchesUnits(units, 0, end)) return form.slice(0, end);
      }
      return undefined;
    },
  };
}

const fuzzyOptions = kinds.objectOf(
  {
    fuzziness: optional(fuzzinessKind, "The most edits. `AUTO`, the default, is one here."),
    transpositions: optional(kinds.boolean, "Whether swapping two letters is one edit.", true),
    min_length: optional(kinds.atLeast(0, kinds.integer), "A shorter prefix must be exact.", 3),
    prefix_length: optional(
      kinds.atLeast(0, kinds.integer),
      "How many letters at the start must be right.",
      1,
    ),
    unicode_aware: optional(kinds.boolean, "Count edits in characters, and not bytes.", false),
    max_determinized_states: maxStates,
  },
  { errorType: Fault.badMember },
);

/** `AUTO` is worked out for a word of this length, whatever was typed. */
const STAND_IN = "12345";

export const fuzzyKind: ValueKind<((prefixes: readonly string[]) => Matcher) | undefined> = {
  shape: fuzzyOptions.shape,
  read(value, reading) {
    const isFlag = !(value instanceof JsonObject);
    if (isFlag && !kinds.boolean.read(value, reading)) return undefined;
    const values = fuzzyOptions.read(isFlag ? new JsonObject() : value, reading);
    const edits = values.fuzziness?.(STAND_IN) ?? 1;
    const isByCharacter = values.unicode_aware;
    return (prefixes) => {
      const typed = prefixes.map((prefix) => [...(isByCharacter ? prefix : bytesOf(prefix))]);
      const encode = isByCharacter ? bytesOf : String;
      const tests = typed.map((letters) => {
        const isExact =
          letters.length <= values.prefix_length || letters.length < values.min_length;
        const fixed = isExact ? letters.length : values.prefix_length;
        const rest = letters.slice(fixed).join("");
        const counter = new EditCounter(rest, edits, values.transpositions);
        return { fixed: letters.slice(0, fixed).join(""), counter };
      });
      return {
        starts: tests.map(({ fixed }) => encode(fixed)),
        matchedStart(form) {
          const text = isByCharacter ? charactersOf(form) : form;
          const units = unitsOf(text);
          const open = tests.filter(({ fixed }) => text.startsWith(fixed));
          for (let end = 0; end <= text.length; end++) {
            const isMatch = open.some(
              ({ fixed, counter }) =>
                end >= fixed.length && counter.count(units, fixed.length, end) <= edits,
            );
            if (isMatch) return encode(text.slice(0, end));
          }
          return undefined;
        },
        boost: (start) => Math.max(...typed.map((letters) => sharedLength(letters, start))),
      };
    };
  },
};

function charactersOf(form: string): string {
  return new TextDecoder().decode(Uint8Array.from(form, (byte) => byte.charCodeAt(0)));
}

function sharedLength(letters: readonly string[], start: string): number {
  const differing = letters.findIndex((letter, at) => letter !== start[at]);
  return differing < 0 ? letters.length : differing;
}
