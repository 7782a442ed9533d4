import { type ComponentType, defineComponent } from "../component";
import type { CharFilter } from "../stages";
import { required } from "../../parameters";
import { checkInterrupt } from "../../runtime";
import { badRule, characterRules, splitRule, unescapeRule } from "../rules";
import { fileOf, strings } from "../setting-kinds";
import { Trie } from "../trie";
import { Rewriter } from "./rewriter";

function readRules(rules: readonly string[]): Trie<string> {
  const trie = new Trie<string>();
  for (const rule of characterRules(rules)) {
    const [from, to] = splitRule(rule).map(unescapeRule);
    if (from === "") throw badRule(rule, "replaces nothing");
    const node = trie.nodeFor(from.split(""));
    if (node.value !== undefined) throw badRule(rule, `replaces [${from}] a second time`);
    node.value = to;
  }
  return trie;
}

export const mapping: ComponentType<CharFilter> = defineComponent({
  help: "Replaces strings by your rules. The longest match wins.",
  needsDefinition: true,
  parameters: {
    mappings_path: fileOf("mappings"),
    mappings: required(strings, "Rules such as `:) => happy`."),
  },
  create({ mappings }): CharFilter {
    const trie = readRules(mappings);
    return {
      apply(text) {
        const rewriter = new Rewriter(text);
        for (let at = 0; at < text.length;) {
          if ((at & 0xfff) === 0xfff) checkInterrupt();
          const match = trie.longestMatch(text, at);
          if (match) rewriter.replace(at, match.end, match.value);
          at = match?.end ?? at + 1;
        }
        return rewriter.finish();
      },
    };
  },
});
