import { type ComponentType, defineComponent } from "../component";
import type { TokenFilter } from "../stages";
import { unsupported } from "../../errors";
import type { Stream } from "../stream";

/** Moves each node of the graph to the length of the longest path that reaches it. */
function flatten(stream: Stream): Stream {
  const depths = new Map([[0, 0]]);
  const starts: number[] = [];
  const ends: number[] = [];
  let [node, furthest] = [-1, 0];
  const arcs = stream.tokens.map((token) => {
    node += token.increment;
    if (token.increment > 1 ? node <= furthest && !depths.has(node) : !depths.has(node))
      throw brokenPath();
    // A gap of any width becomes one empty position.
    const from = depths.get(node) ?? (depths.get(furthest) as number) + 1;
    const target = node + token.positionLength;
    const to = Math.max(depths.get(target) ?? 0, from + 1);
    depths.set(node, from).set(target, to);
    furthest = Math.max(furthest, target);
    starts[from] = Math.max(starts[from] ?? 0, token.start);
    ends[to] = Math.min(ends[to] ?? Infinity, token.end);
    return { token, node, from, target };
  });
  const sources = new Set(arcs.map((arc) => arc.node));
  let reach = 0;
  for (const arc of arcs) {
    if (arc.node > reach) reach = arc.node;
    if (!sources.has(arc.target) && arc.target < reach) throw brokenPath();
    reach = Math.max(reach, arc.target);
  }
  const output = stream.successor();
  let [position, start] = [-1, 0];
  for (const { token, from, target } of arcs.sort((a, b) => a.from - b.from)) {
    const to = depths.get(target) as number;
    start = Math.max(start, starts[from]);
    output.add({
      ...token,
      start,
      end: Math.max(start, ends[to]),
      increment: from - position,
      positionLength: to - from,
    });
    position = from;
  }
  return output;
}

function brokenPath(): Error {
  return unsupported("[flatten_graph] where a word was removed from one of several paths");
}

export const flattenGraph: ComponentType<TokenFilter> = defineComponent({
  help: "Squeezes a graph of tokens into plain positions, so that it can be indexed.",
  parameters: {},
  create: () => ({ apply: flatten }),
});
