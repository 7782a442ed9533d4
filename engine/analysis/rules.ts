import { EngineError, Fault } from "../errors";

const CONTROLS = new Map([
  ["\\", "\\"],
  ["n", "\n"],
  ["t", "\t"],
  ["r", "\r"],
  ["b", "\b"],
  ["f", "\f"],
]);

/** Reads `\n`, `\u0020` and the like in a rule. */
export function unescapeRule(text: string): string {
  return text.replace(
    /\\(?:u([\da-fA-F]{4})|([^u])|u|$)/g,
    (_escape, hex?: string, plain?: string) => {
      if (hex) return String.fromCharCode(parseInt(hex, 16));
      if (plain) return CONTROLS.get(plain) ?? plain;
      throw malformedRule(text, "has an unfinished escape");
    },
  );
}

/** The two sides of `left => right`, trimmed. */
export function splitRule(rule: string): [string, string] {
  const arrow = rule.lastIndexOf("=>");
  if (arrow < 0) throw malformedRule(rule, "needs the form `from => to`");
  return [trimControls(rule.slice(0, arrow)), trimControls(rule.slice(arrow + 2))];
}

/** Java's `trim`, which removes control characters and spaces, and no other blanks. */
export function trimControls(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && text[start] <= " ") start++;
  while (end > start && text[end - 1] <= " ") end--;
  return text.slice(start, end);
}

export function badRule(rule: string, problem: string): EngineError {
  return new EngineError(400, Fault.badArgument, `The rule [${rule}] ${problem}`);
}

/** The real server answers a rule that it cannot even read with a 500. */
export function malformedRule(rule: string, problem: string): EngineError {
  return badRule(rule, problem).as(Fault.unexpected, 500);
}

/** Rules without the blank ones and the comments. */
export function activeRules(rules: readonly string[]): string[] {
  return rules.filter((rule) => trimControls(rule) !== "" && !rule.startsWith("#"));
}

/** The same for rules about characters, where `# => x` is a rule and not a comment. */
export function characterRules(rules: readonly string[]): string[] {
  return rules.filter((rule) =>
    rule.startsWith("#") ? rule.includes("=>") : trimControls(rule) !== "",
  );
}
