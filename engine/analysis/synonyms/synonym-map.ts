import { illegalArgument } from "../../errors";
import { checkInterrupt } from "../../runtime";
import { Pipeline } from "../pipeline";
import { activeRules, badRule, trimControls } from "../rules";
import type { Chain } from "../stages";
import { Trie } from "../trie";

/** The most pairs of a phrase and its synonym in one filter. A list of n equals makes n × (n - 1). */
export const MAX_SYNONYM_PAIRS: number = 1_000_000;

type Phrase = readonly string[];

export interface Synonyms {
  readonly phrases: Set<Phrase>;
  keepsOriginal: boolean;
}

export type SynonymMap = Trie<Synonyms>;

export interface SynonymSettings {
  readonly synonyms: readonly string[];
  readonly format?: string;
  readonly expand: boolean;
  readonly lenient: boolean;
}

/** Without `to`, its phrases are equals. */
interface Rule {
  readonly from: readonly string[];
  readonly to?: readonly string[];
}

/** Splits at a separator that has no backslash before it, and drops the empty parts. */
function splitAt(text: string, separator: string): string[] {
  const parts = [""];
  for (let at = 0; at < text.length;) {
    const length = text[at] === "\\" ? 2 : 1;
    const isSeparator = text.startsWith(separator, at);
    if (isSeparator) parts.push("");
    else parts[parts.length - 1] += text.slice(at, at + length);
    at += isSeparator ? separator.length : length;
  }
  return parts.filter(Boolean);
}

function solrRule(line: string): Rule {
  const sides = splitAt(line, "=>");
  if (sides.length > 2) throw badRule(line, "has more than one [=>]");
  const [from, to] = (sides.length === 2 ? sides : [line]).map((side) =>
    splitAt(side, ",").map((phrase) => trimControls(phrase.replace(/\\([^])/g, "$1"))),
  );
  return { from, to };
}

/** Neighbouring lines such as `s(100000001,1,'abstain',v,1,0).` with one number are equals. */
function wordnetRules(lines: readonly string[]): Rule[] {
  const rules: { id: string; from: string[] }[] = [];
  for (const line of lines) {
    const [start, end] = [line.indexOf("'") + 1, line.lastIndexOf("'")];
    if (line.length < 11 || end < start) throw badRule(line, "is not in WordNet's format");
    const id = line.slice(2, 11);
    if (rules.at(-1)?.id !== id) rules.push({ id, from: [] });
    rules[rules.length - 1].from.push(line.slice(start, end).replaceAll("''", "'"));
  }
  return rules;
}

/** Rules are analyzed by the stages before their filter, so that they meet tokens in the same form. */
function ruleAnalyzer(before: Chain): Pipeline {
  const filters = before.filters.flatMap(({ name, stage }) => {
    const standIn = stage.forSynonyms ?? stage;
    if (standIn !== "refuse") return standIn === "skip" ? [] : { name, stage: standIn };
    throw illegalArgument(`The token filter [${name}] cannot come before a synonym filter`, {
      hint: "It puts several tokens in one position. Move the synonyms before it.",
    });
  });
  return new Pipeline({ ...before, filters });
}

/** Gives one array for each distinct phrase, and nothing for a bad one if `isLenient`. */
function phraseReader(
  analyzer: Pipeline,
  isLenient: boolean,
): (text: string) => Phrase | undefined {
  const known = new Map<string, Phrase>();
  return (text) => {
    const { tokens } = analyzer.run(text);
    if (tokens.length > 0 && tokens.every((token) => token.term !== "" && token.increment === 1)) {
      const words = tokens.map((token) => token.term);
      const key = words.join("\0");
      return known.get(key) ?? (known.set(key, words), words);
    }
    if (isLenient) return undefined;
    throw illegalArgument(
      `The synonym [${text}] loses or stacks words in the stages before its filter`,
      {
        hint: "Put the synonyms before a `stop` filter, or set `lenient` to skip such rules.",
      },
    );
  };
}

export function buildSynonymMap(settings: SynonymSettings, before: Chain): SynonymMap {
  const read = phraseReader(ruleAnalyzer(before), settings.lenient);
  const lines = activeRules(settings.synonyms.flatMap((entry) => entry.split(/\r\n?|\n/)));
  const rules =
    settings.format?.toLowerCase() === "wordnet" ? wordnetRules(lines) : lines.map(solrRule);
  const map: SynonymMap = new Trie();
  let pairs = 0;
  for (const rule of rules) {
    checkInterrupt();
    const inputs = rule.from.map(read);
    const areEquals = !rule.to && settings.expand;
    const outputs = rule.to?.map(read) ?? (areEquals ? inputs : inputs.slice(0, 1));
    if ((pairs += inputs.length * (outputs.length - Number(areEquals))) > MAX_SYNONYM_PAIRS) {
      throw illegalArgument(
        `The synonym rules make more than the limit of ${MAX_SYNONYM_PAIRS} pairs`,
      );
    }
    inputs.forEach((input, from) => {
      const phrases = outputs.filter(
        (output, to): output is Phrase => !!output && !(areEquals && to === from),
      );
      if (!input || phrases.length === 0) return;
      const synonyms = (map.nodeFor(input).value ??= { phrases: new Set(), keepsOriginal: false });
      for (const phrase of phrases) synonyms.phrases.add(phrase);
      synonyms.keepsOriginal ||= areEquals;
    });
  }
  return map;
}
