import type { JsonObject } from "../json";
import { kinds, optional } from "../parameters";
import { type ComponentType, defineComponent } from "./component";
import type { PipelineOptions } from "./pipeline";
import { integer, strings } from "./setting-kinds";

/** A component's name, or in `_analyze` its whole definition. */
export type Reference = string | JsonObject;

export interface Recipe {
  readonly charFilters: readonly Reference[];
  /** A normalizer has none. */
  readonly tokenizer?: Reference;
  readonly filters: readonly Reference[];
  /** Whether it comes from an `_analyze` request, and not from an index's settings. */
  readonly isOnTheSpot?: boolean;
}

export const customAnalyzer: ComponentType<{ recipe: Recipe; options: PipelineOptions }> =
  defineComponent({
    help: "An analyzer of your own: character filters, a tokenizer, then token filters.",
    parameters: {
      char_filter: optional(strings, "Character filters, which rewrite the text first.", []),
      tokenizer: optional(kinds.string, "The tokenizer, which splits the text."),
      filter: optional(strings, "Token filters, in order.", []),
      position_increment_gap: optional(integer, "Positions between two values of a field.", 100),
      offset_gap: optional(integer, "Offsets between two values of a field.", 1),
    },
    create: (values) => ({
      recipe: {
        charFilters: values.char_filter,
        tokenizer: values.tokenizer,
        filters: values.filter,
      },
      options: {
        positionIncrementGap: values.position_increment_gap,
        offsetGap: values.offset_gap < 0 ? 1 : values.offset_gap,
      },
    }),
  });
