import { type ComponentType, defineComponent } from "../component";
import type { TokenFilter } from "../stages";
import { kinds, optional, required } from "../../parameters";
import { strings } from "../setting-kinds";

export const keepTypes: ComponentType<TokenFilter> = defineComponent({
  help: "Keeps or removes tokens by their type.",
  needsDefinition: true,
  parameters: {
    types: required(strings, "Token types, such as `<NUM>`."),
    mode: optional(
      kinds.choice("include", "exclude"),
      "Whether to keep or remove them.",
      "include",
    ),
  },
  create(values): TokenFilter {
    const types = new Set(values.types);
    return {
      apply: (stream) =>
        stream.keep((token) => types.has(token.type) === (values.mode === "include")),
    };
  },
});
