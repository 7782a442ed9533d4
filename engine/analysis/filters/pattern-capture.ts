import { kinds, optional, required } from "../../parameters";
import { type ComponentType, defineComponent, demand } from "../component";
import { compileRegex, type Regex } from "../../patterns/java";
import type { TokenFilter } from "../stages";
import { Growth } from "../stream";

export const MAX_CAPTURE_PATTERNS: number = 100;

/** The groups of all matches, by where they start. Each pattern's groups stay in their order. */
function captures(term: string, patterns: readonly Regex[], skipsWhole: boolean): string[] {
  const growth = new Growth();
  const found: { text: string; rank: number }[] = [];
  for (const regex of patterns) {
    let rank = 0;
    for (const match of regex.matches(term)) {
      for (let group = 1; group <= regex.groupCount; group++) {
        const text = term.slice(match[2 * group], match[2 * group + 1]);
        if (text === "" || (skipsWhole && text.length === term.length)) continue;
        growth.count(text);
        found.push({ text, rank: (rank = Math.max(rank, match[2 * group])) });
      }
    }
  }
  return found.sort((a, b) => a.rank - b.rank).map(({ text }) => text);
}

export const patternCapture: ComponentType<TokenFilter> = defineComponent({
  help: "Gives a token for each group that regular expressions capture.",
  needsDefinition: true,
  parameters: {
    patterns: required(kinds.oneOrMany(kinds.string), "Java regular expressions with groups."),
    preserve_original: optional(kinds.boolean, "Keep the whole token too.", true),
  },
  create({ patterns, preserve_original: keepsWhole }, context): TokenFilter {
    demand(
      patterns.length <= MAX_CAPTURE_PATTERNS,
      context,
      `has more than the limit of ${MAX_CAPTURE_PATTERNS} patterns`,
    );
    const compiled = patterns.map((pattern) => compileRegex(pattern));
    return {
      apply(stream) {
        const output = stream.successor();
        for (const token of stream.tokens) {
          const terms = captures(token.term, compiled, keepsWhole);
          if (keepsWhole || terms.length === 0) terms.unshift(token.term);
          terms.forEach((term, at) =>
            output.add({ ...token, term, increment: at === 0 ? token.increment : 0 }),
          );
        }
        return output;
      },
    };
  },
});
