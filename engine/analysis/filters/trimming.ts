import { JsonObject } from "../../json";
import { required } from "../../parameters";
import { type ComponentType, defineComponent, demand } from "../component";
import { integer } from "../setting-kinds";
import { normalizing, rewriting, sparingKeywords, type TokenFilter } from "../stages";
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

export const truncate: ComponentType<TokenFilter> = defineComponent({
  help: "Cuts each token to a length: 10 if it is used by name.",
  needsDefinition: true,
  preset: JsonObject.of({ length: 10 }),
  parameters: { length: required(integer, "The most characters to keep.") },
  create({ length }, context) {
    demand(length > 0, context, "needs a [length] above 0");
    return sparingKeywords((term) => term.slice(0, length));
  },
});

export const apostropheFilter: TokenFilter = rewriting((term) => term.split(/['’]/, 1)[0]);

export const apostrophe: ComponentType<TokenFilter> = defineComponent({
  help: "Cuts each token at its first apostrophe.",
  parameters: {},
  create: () => apostropheFilter,
});
