import { type ComponentType, defineComponent } from "../component";
import { normalizing, type TokenFilter } from "../stages";
import { isWhitespace } from "../tokenizers/character-runs";

function trimTerm(term: string): string {
  let [start, end] = [0, term.length];
  while (start < end && isWhitespace(term.charCodeAt(start))) start++;
  while (end > start && isWhitespace(term.charCodeAt(end - 1))) end--;
  return term.slice(start, end);
}

export const trim: ComponentType<TokenFilter> = defineComponent({
  help: "Removes whitespace from both ends of each token.",
  parameters: {},
  create: () => normalizing(trimTerm),
});
