import { conventions } from "../../runtime";
import { type ComponentType, defineComponent, demand } from "../component";
import type { Tokenizer } from "../stages";
import { kinds, optional } from "../../parameters";
import { integer } from "../setting-kinds";
import { Growth } from "../stream";

type Span = readonly [start: number, end: number];

/** Where each part starts, and then the text's end. A part has its delimiter before it, or with `after` behind it. */
function partEdges(text: string, delimiter: string, after: boolean): number[] {
  const edges = [0];
  for (let at = text.indexOf(delimiter); at >= 0; at = text.indexOf(delimiter, at + 1)) {
    const edge = after ? at + 1 : at;
    if (edge > 0 && edge < text.length) edges.push(edge);
  }
  return text === "" ? edges : [...edges, text.length];
}

function ancestors(text: string, delimiter: string, skip: number): Span[] {
  const [start, ...ends] = partEdges(text, delimiter, false).slice(skip);
  return ends.map((end) => [start, end]);
}

function suffixes(text: string, delimiter: string, skip: number): Span[] {
  const edges = partEdges(text, delimiter, true);
  const starts = edges.slice(0, Math.max(0, edges.length - 1 - skip));
  return starts.map((start) => [start, edges[starts.length]]);
}

export const pathHierarchy: ComponentType<Tokenizer> = defineComponent({
  help: "Gives a path and each of its ancestors: `/a`, `/a/b`, `/a/b/c`.",
  parameters: {
    delimiter: optional(kinds.string, "The character between a path's parts.", "/"),
    replacement: optional(kinds.string, "A character to put in the delimiter's place."),
    skip: optional(integer, "How many parts to leave out first.", 0),
    reverse: optional(kinds.boolean, "Give the endings instead, as for a domain name.", false),
    buffer_size: optional(integer, "Has no effect on the tokens.", 1024),
  },
  create({ delimiter, replacement = delimiter, skip, reverse, buffer_size }, context): Tokenizer {
    const areCharacters = delimiter.length === 1 && replacement.length === 1;
    demand(areCharacters, context, "needs one character as [delimiter] and as [replacement]");
    demand(
      skip >= 0 && buffer_size >= 0,
      context,
      "cannot have a negative [skip] or [buffer_size]",
    );
    const isStacked = conventions().stacksPathTokens;
    return {
      tokenize(text, emit) {
        const growth = new Growth();
        const replaced = text.split(delimiter).join(replacement);
        (reverse ? suffixes : ancestors)(text, delimiter, skip).forEach(([start, end], index) => {
          const path = replaced.slice(start, end);
          growth.count(path);
          emit(path, start, end, "word", index > 0 && isStacked ? 0 : 1);
        });
      },
    };
  },
});
