import { EngineError, Fault, illegalArgument } from "../../errors";
import { textEnd, textStart } from "./anchors";
import { Matcher } from "./matcher";
import { type Node, quote, RegexParser } from "./parser";
import { Program } from "./program";

/** Where each group starts and ends, in turn; -1 for a group that took no part. Soon overwritten. */
export type Match = ArrayLike<number>;

function groupText(text: string, match: Match, group: number): string {
  return match[2 * group] < 0 ? "" : text.slice(match[2 * group], match[2 * group + 1]);
}

/** A test of whether all of a text matches, as by Java's `Pattern.matches`. */
export function wholeMatcher(source: string): (text: string) => boolean {
  const regex = new Regex(source, "", "whole");
  return (text) => regex.find(text, 0) !== undefined;
}

/** A pattern in Java's syntax. `flags` are the letters of `(?imsuxdU)`, or `q` for literal text. */
export class Regex {
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, number>;
  private readonly program: Program;

  constructor(source: string, flags: string = "", anchoring?: "start" | "whole") {
    const parser = new RegexParser(flags.includes("q") ? quote(source) : source, flags);
    const parts: Node[] = [parser.parse()];
    if (anchoring) parts.unshift({ kind: "anchor", anchor: textStart });
    if (anchoring === "whole") parts.push({ kind: "anchor", anchor: textEnd });
    this.program = new Program(
      anchoring ? { kind: "sequence", parts } : parts[0],
      parser.groupCount,
    );
    this.groupCount = parser.groupCount;
    this.groupNames = parser.groupNames;
  }

  /** `spend` is told how many steps the search took. */
  find(text: string, from: number, spend?: (steps: number) => void): Match | undefined {
    const matcher = new Matcher(this.program, text);
    const isFound = matcher.find(from);
    spend?.(matcher.steps);
    return isFound ? matcher.registers : undefined;
  }

  *matches(text: string): Generator<Match> {
    const matcher = new Matcher(this.program, text);
    const match = matcher.registers;
    for (let from = 0; matcher.find(from); from = match[1] + (match[0] === match[1] ? 1 : 0)) {
      yield match;
    }
  }

  /** Reads a replacement, in which `$1` and `${name}` stand for groups. As in Java, a mistake shows on use. */
  replacer(template: string): (text: string, match: Match) => string {
    let parts: (string | number)[] | undefined;
    return (text, match) =>
      (parts ??= this.readTemplate(template))
        .map((part) => (typeof part === "string" ? part : groupText(text, match, part)))
        .join("");
  }

  private readTemplate(template: string): (string | number)[] {
    const pieces = template.matchAll(/([^\\$]+)|\\([^])|\$(\d+)|\$\{(\w+)\}|[^]/g);
    return [...pieces].flatMap(([, plain, escaped, digits, name]) => {
      if (digits === undefined) {
        const part = plain ?? escaped ?? this.groupNames.get(name);
        if (part !== undefined) return [part];
        throw illegalArgument(`The replacement [${template}] has a stray [$] or backslash`);
      }
      // Digits belong to the number only while it still names a group.
      let length = 1;
      while (length < digits.length && Number(digits.slice(0, length + 1)) <= this.groupCount)
        length++;
      const group = Number(digits.slice(0, length));
      if (group <= this.groupCount) return [group, digits.slice(length)];
      throw new EngineError(500, Fault.outOfBounds, `The pattern has no group [${group}]`);
    });
  }
}
