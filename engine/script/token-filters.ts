import {
  type ComponentType,
  defineComponent,
  demand,
  type FilterSource,
} from "../analysis/component";
import { strings } from "../analysis/setting-kinds";
import { combined, type TokenFilter } from "../analysis/stages";
import type { Stream, StreamToken } from "../analysis/stream";
import { illegalArgument } from "../errors";
import { kinds, required } from "../parameters";
import { compileScript, scriptKind } from ".";

/** Gives the tokens of a stream for which the script returns true. */
const tokenTest = kinds.refine(scriptKind, (spec, { owner, place }) => {
  if (spec.id !== undefined)
    throw illegalArgument(`[${owner}] cannot use a stored script`, { place });
  const script = compileScript(spec, "analysis", new Map());
  return (stream: Stream): Set<StreamToken> => {
    let position = -1;
    return new Set(
      stream.tokens.filter((token) =>
        script.runAsBoolean({ token: { ...token, position: (position += token.increment) } }),
      ),
    );
  };
});

export const predicate: ComponentType<TokenFilter> = defineComponent({
  help: "Keeps the tokens for which a script returns true.",
  needsDefinition: true,
  parameters: {
    script: required(tokenTest, "A test of `token`, such as `token.term.length() > 3`."),
  },
  create: ({ script }): TokenFilter => ({
    usesKeywords: true,
    apply(stream) {
      const kept = script(stream);
      return stream.keep((token) => kept.has(token));
    },
  }),
});

export const condition: ComponentType<FilterSource> = defineComponent({
  help: "Applies filters to only the tokens for which a script returns true.",
  needsDefinition: true,
  parameters: {
    filter: required(strings, "The token filters to apply, in order."),
    script: required(tokenTest, "A test of `token`, such as `token.term.length() < 5`."),
  },
  create({ filter: names, script }, context): FilterSource {
    demand(names.length > 0, context, "needs at least one [filter]");
    return (_before, find) => {
      const inner = combined(find(names));
      return {
        usesKeywords: true,
        setsPayloads: inner.setsPayloads,
        apply(stream) {
          const chosen = script(stream);
          const output = stream.successor();
          // The filters see each run of chosen tokens as a text of its own.
          let run = stream.successor();
          const finishRun = (): number => {
            if (run.tokens.length === 0) return 0;
            run.endIncrement = 0;
            const filtered = inner.apply(run);
            for (const token of filtered.tokens) output.add(token);
            run = stream.successor();
            return filtered.endIncrement;
          };
          for (const token of stream.tokens) {
            if (chosen.has(token)) run.add(token);
            else output.add({ ...token, increment: finishRun() + token.increment });
          }
          output.endIncrement += finishRun();
          return output;
        },
      };
    };
  },
});
