import { EngineError, Fault, unsupported } from "../../errors";
import { type Match, Regex } from "../../patterns/java/regex";
import { limitLength, meter } from "../core/meter";
import { invalid, nullPointer, ScriptError } from "../core/script-error";
import { asInstance, asInt, asString, convert } from "../values/casts";
import { textOf } from "../values/objects";
import { Instance, Int, JavaArray, type Value } from "../values/value";
import { asFunction, inBounds, type Methods, type Statics } from "./members";

type Anchoring = "start" | "whole" | undefined;

const [PATTERN, MATCHER] = [["Pattern"], ["Matcher"]];

class Pattern extends Instance {
  readonly classes: readonly string[] = PATTERN;
  private readonly regexes: Map<Anchoring, Regex> = new Map();

  constructor(
    private readonly source: string,
    private readonly flags: string,
  ) {
    super();
  }

  regex(anchoring?: Anchoring): Regex {
    const regex = this.regexes.get(anchoring) ?? new Regex(this.source, this.flags, anchoring);
    this.regexes.set(anchoring, regex);
    return regex;
  }

  override text(): string {
    return this.source;
  }
}

class Matcher extends Instance {
  readonly classes: readonly string[] = MATCHER;
  private last: Match | undefined;
  private from: number = 0;

  constructor(
    readonly pattern: Pattern,
    readonly subject: string,
  ) {
    super();
  }

  get match(): Match {
    if (this.last) return this.last;
    throw new ScriptError(
      Fault.badState,
      "No match found",
      undefined,
      "Call `find()` or `matches()` first.",
    );
  }

  find(from: number = this.from, anchoring?: Anchoring): boolean {
    const last = this.pattern
      .regex(anchoring)
      .find(this.subject, from, (steps) => meter.step(10 + steps));
    if (last) this.from = last[1] + Number(last[0] === last[1]);
    this.last = last;
    return last !== undefined;
  }

  reset(): this {
    [this.from, this.last] = [0, undefined];
    return this;
  }

  /** Where a group starts, or with an `edge` of 1 ends. */
  place(group: number, edge: number): number {
    return this.match[2 * inBounds(group, this.pattern.regex().groupCount) + edge];
  }

  group(group: number): string | null {
    const start = this.place(group, 0);
    return start < 0 ? null : this.subject.slice(start, this.place(group, 1));
  }

  replace(replacement: () => string, isOnce: boolean): string {
    let [result, end] = ["", 0];
    for (let isFound = this.reset().find(); isFound; isFound = !isOnce && this.find()) {
      result += this.subject.slice(end, this.match[0]) + replacement();
      end = this.match[1];
      limitLength(result.length);
    }
    meter.scan(result);
    return result + this.subject.slice(end);
  }
}

/** A literal such as `/a+/i`. */
export function compileRegex(source: string, flags: string, offset: number): Value {
  if (flags.includes("c")) throw unsupported("the pattern flag [c] in Painless");
  const pattern = new Pattern(source, flags.replace("l", "q"));
  try {
    pattern.regex();
  } catch (error) {
    if (!(error instanceof EngineError) || error.status === 501) throw error;
    throw invalid(error.message, offset);
  }
  return pattern;
}

function matcherOf(pattern: Value, text: Value): Matcher {
  if (text === null) throw nullPointer("Cannot match null");
  return new Matcher(
    asInstance(pattern, Pattern, "Pattern"),
    textOf(convert(text, "CharSequence")),
  );
}

/** `text =~ pattern`, or `text ==~ pattern`. */
export function matchesPattern(text: Value, pattern: Value, isWhole: boolean): boolean {
  return matcherOf(pattern, text).find(0, isWhole ? "whole" : undefined);
}

/** With a `limit` of 0, empty parts at the end are dropped. */
function split(pattern: Pattern, text: Value, limit: number): JavaArray {
  const matcher = matcherOf(pattern, text);
  const parts: string[] = [];
  let start = 0;
  while (parts.length !== limit - 1 && matcher.find()) {
    if (matcher.match[1] === 0) continue;
    meter.grow();
    parts.push(matcher.subject.slice(start, matcher.match[0]));
    start = matcher.match[1];
  }
  parts.push(matcher.subject.slice(start));
  while (limit === 0 && start > 0 && parts.at(-1) === "") parts.pop();
  return new JavaArray("String", parts);
}

function byTemplate(self: Matcher, template: Value, isOnce: boolean): string {
  const fill = self.pattern.regex().replacer(asString(template));
  return self.replace(() => fill(self.subject, self.match), isOnce);
}

function byLambda(text: Value, pattern: Value, lambda: Value, isOnce: boolean): string {
  const matcher = matcherOf(pattern, text);
  return matcher.replace(() => asString(asFunction(lambda)(matcher)), isOnce);
}

export const PATTERN_METHODS: Record<string, Methods<never>> = {
  Pattern: {
    "matcher/1": matcherOf,
    "pattern/0": (self) => self.text(),
    "split/1": (self, text) => split(self, text, 0),
    "split/2": (self, text, limit) => split(self, text, asInt(limit)),
  } satisfies Methods<Pattern>,
  Matcher: {
    "find/0": (self) => self.find(),
    "find/1": (self, from) => self.find(inBounds(asInt(from), self.subject.length)),
    "matches/0": (self) => self.find(0, "whole"),
    "lookingAt/0": (self) => self.find(0, "start"),
    "reset/0": (self) => self.reset(),
    "groupCount/0": (self) => new Int(self.pattern.regex().groupCount),
    "group/0": (self) => self.group(0),
    "group/1": (self, group) => self.group(asInt(group)),
    "namedGroup/1": (self, name) => {
      const group = self.pattern.regex().groupNames.get(asString(name));
      if (group === undefined) throw invalid(`The pattern has no group [${name}]`);
      return self.group(group);
    },
    "start/0": (self) => new Int(self.place(0, 0)),
    "start/1": (self, group) => new Int(self.place(asInt(group), 0)),
    "end/0": (self) => new Int(self.place(0, 1)),
    "end/1": (self, group) => new Int(self.place(asInt(group), 1)),
    "replaceAll/1": (self, template) => byTemplate(self, template, false),
    "replaceFirst/1": (self, template) => byTemplate(self, template, true),
  } satisfies Methods<Matcher>,
  CharSequence: {
    "replaceAll/2": (self, pattern, lambda) => byLambda(self, pattern, lambda, false),
    "replaceFirst/2": (self, pattern, lambda) => byLambda(self, pattern, lambda, true),
  } satisfies Methods<Value>,
};

export const PATTERN_STATICS: Statics = {
  "Matcher.quoteReplacement/1": ["String", (text) => asString(text).replace(/[\\$]/g, "\\$&")],
};
