import { optional, type Parameter } from "../../parameters";
import { type BuildContext, type ComponentType, defineComponent, demand } from "../component";
import { integer } from "../setting-kinds";
import type { Tokenizer } from "../stages";
import { DEFAULT_TOKEN_LENGTH, standardTokenizer } from "../standard";

export const MAX_TOKEN_LENGTH: number = 1024 * 1024;

export const maxTokenLength: Parameter<number> = optional(
  integer,
  "A longer token is split at this length.",
  DEFAULT_TOKEN_LENGTH,
);

export function checkedTokenLength(length: number, context: BuildContext): number {
  const problem = `needs a [max_token_length] from 1 to ${MAX_TOKEN_LENGTH}, not [${length}]`;
  demand(length >= 1 && length <= MAX_TOKEN_LENGTH, context, problem);
  return length;
}

export const standard: ComponentType<Tokenizer> = defineComponent({
  help: "Splits at Unicode word boundaries, and drops most punctuation.",
  parameters: { max_token_length: maxTokenLength },
  create: (values, context) =>
    standardTokenizer(checkedTokenLength(values.max_token_length, context)),
});
