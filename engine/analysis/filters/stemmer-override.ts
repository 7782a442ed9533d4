import { type ComponentType, defineComponent } from "../component";
import type { TokenFilter } from "../stages";
import { required } from "../../parameters";
import { activeRules, malformedRule, trimControls } from "../rules";
import { fileOf, strings } from "../setting-kinds";

function readRules(rules: readonly string[]): Map<string, string> {
  const stems = new Map<string, string>();
  for (const rule of activeRules(rules)) {
    const [left, stem, extra] = rule.split("=>").map(trimControls);
    const words = left.split(",").map(trimControls);
    if (!stem || stem.includes(",") || extra !== undefined || words.includes("")) {
      throw malformedRule(rule, "needs the form `word, word => stem`");
    }
    for (const word of words) if (!stems.has(word)) stems.set(word, stem);
  }
  return stems;
}

export const stemmerOverride: ComponentType<TokenFilter> = defineComponent({
  help: "Stems words by your own rules, and shields them from later stemmers.",
  needsDefinition: true,
  parameters: {
    rules_path: fileOf("rules"),
    rules: required(strings, "Rules such as `mice => mouse`."),
  },
  create: ({ rules }) => overriding(rules),
});

export function overriding(rules: readonly string[]): TokenFilter {
  const stems = readRules(rules);
  return {
    usesKeywords: true,
    apply(stream) {
      for (const token of stream.tokens) {
        const term = token.isKeyword ? undefined : stems.get(token.term);
        if (term !== undefined) Object.assign(token, { term, isKeyword: true });
      }
      return stream;
    },
  };
}
