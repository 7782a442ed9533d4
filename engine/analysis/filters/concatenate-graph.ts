import { kinds, optional } from "../../parameters";
import { checkInterrupt } from "../../runtime";
import { type ComponentType, defineComponent, demand } from "../component";
import { integer } from "../setting-kinds";
import type { TokenFilter } from "../stages";
import { newToken, type StreamToken } from "../stream";

interface Edge {
  readonly term: string;
  readonly to: number;
}

/** The tokens that leave each position, in order. An empty position gives an empty term, if kept. */
function edgesOf(tokens: readonly StreamToken[], keepsHoles: boolean): Map<number, Edge[]> {
  const edges = new Map<number, Edge[]>();
  let [position, reach] = [-1, 0];
  for (const { term, increment, positionLength } of tokens) {
    position += keepsHoles ? increment : Math.min(increment, 1);
    for (; reach < position; reach++) edges.set(reach, [{ term: "", to: reach + 1 }]);
    if (!edges.has(position)) edges.set(position, []);
    edges.get(position)?.push({ term, to: position + positionLength });
    reach = Math.max(reach, position + positionLength);
  }
  for (const each of edges.values()) each.sort((a, b) => +(a.term > b.term) - +(a.term < b.term));
  return edges;
}

function* paths(edges: ReadonlyMap<number, Edge[]>, separator: string): Generator<string> {
  const open: Edge[] = (edges.get(0) ?? []).toReversed();
  for (let path = open.pop(); path; path = open.pop()) {
    checkInterrupt();
    const onward = edges.get(path.to);
    if (!onward) yield path.term;
    for (const { term, to } of onward?.toReversed() ?? []) {
      open.push({ term: path.term + separator + term, to });
    }
  }
}

export const concatenateGraph: ComponentType<TokenFilter> = defineComponent({
  help: "Joins all the tokens into one, once for each way through their synonyms.",
  parameters: {
    token_separator: optional(kinds.string, "One character to put between tokens, or none.", " "),
    max_graph_expansions: optional(integer, "The most ways to give.", 100),
    preserve_position_increments: optional(
      kinds.boolean,
      "Add a separator for a removed word.",
      false,
    ),
  },
  create(
    { token_separator: separator, max_graph_expansions: most, ...values },
    context,
  ): TokenFilter {
    demand(separator.length <= 1, context, "needs at most one character as [token_separator]");
    return {
      apply(stream) {
        const output = stream.successor();
        const { preserve_position_increments: keepsHoles } = values;
        const ending = keepsHoles ? separator.repeat(stream.endIncrement) : "";
        for (const term of paths(edgesOf(stream.tokens, keepsHoles), separator)) {
          if (output.tokens.length === most) break;
          if (term + ending === output.tokens.at(-1)?.term) continue;
          output.add(
            newToken(term + ending, 0, stream.endOffset, "word", output.tokens.length > 0 ? 0 : 1),
          );
        }
        return output;
      },
    };
  },
});
