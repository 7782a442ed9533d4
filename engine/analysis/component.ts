import { Fault, illegalArgument } from "../errors";
import type { JsonObject } from "../json";
import {
  type ParameterTable,
  readParameters,
  refusalOf,
  type Registry,
  rulesFor,
  type Values,
} from "../parameters";
import type { AnalysisLimits } from "./analyzer";
import type { Pipeline } from "./pipeline";
import type { Chain, CharFilter, TokenFilter, Tokenizer } from "./stages";

export interface BuildContext extends AnalysisLimits {
  /** The component's own name, for errors. */
  readonly name: string;
  /** Whether it is used by its built-in name, with no definition. */
  readonly isBare?: boolean;
}

/** A kind of analyzer, tokenizer or filter, as `type` names it in a definition. */
export interface ComponentType<Stage> {
  readonly help: string;
  readonly parameters: ParameterTable;
  /** Whether it cannot be used by its type's name alone. */
  readonly needsDefinition?: boolean;
  /** Whether it can be used only by name, and not as the `type` of a definition. */
  readonly isNameOnly?: boolean;
  /** The settings that its bare name stands for, except in a chain given to an index's `_analyze`. */
  readonly preset?: JsonObject;
  create(definition: JsonObject, context: BuildContext): Stage;
}

/** Makes the filters with these names, each to follow the one before. */
export type FindFilters = (names: readonly string[]) => TokenFilter[];

/** A filter, or a way to make one from the stages before it or from other filters. */
export type FilterSource = TokenFilter | ((before: Chain, find: FindFilters) => TokenFilter);

/** A dialect's analyzers and their stages, by their keys under `analysis`. */
export interface AnalysisComponents {
  readonly analyzer: Registry<ComponentType<Pipeline>>;
  readonly char_filter: Registry<ComponentType<CharFilter>>;
  readonly tokenizer: Registry<ComponentType<Tokenizer>>;
  readonly filter: Registry<ComponentType<FilterSource>>;
}

interface Description<Table extends ParameterTable, Stage> extends Omit<
  ComponentType<Stage>,
  "parameters" | "create"
> {
  readonly parameters: Table;
  create(values: Values<Table>, context: BuildContext): Stage;
}

export function defineComponent<Table extends ParameterTable, Stage>(
  description: Description<Table, Stage>,
): ComponentType<Stage> {
  const { parameters } = description;
  return {
    ...description,
    create(definition, context) {
      // The real server ignores settings that a component does not know, and null ones.
      const except = [...definition.keys()].filter(
        (key) => !Object.hasOwn(parameters, key) || definition.get(key) === null,
      );
      for (const key of except) refusalOf(rulesFor("analysis component"), key, context.name);
      const options = { owner: context.name, errorType: Fault.badArgument, except };
      return description.create(readParameters(definition, parameters, options), context);
    },
  };
}

/** Refuses a definition unless `isValid`. `problem` follows the component's name. */
export function demand(isValid: boolean, context: BuildContext, problem: string): asserts isValid {
  if (!isValid) throw illegalArgument(`[${context.name}] ${problem}`);
}
