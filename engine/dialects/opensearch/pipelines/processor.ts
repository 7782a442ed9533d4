import { Fault } from "../../../errors";
import type { Json, JsonObject } from "../../../json";
import {
  kinds,
  optional,
  type ParameterTable,
  readParameters,
  type Values,
} from "../../../parameters";
import type { Hit, HitAnswer, SearchBody, SearchEnvironment } from "../../../search";

/** One search on its way through a pipeline. */
export interface Run {
  readonly environment: SearchEnvironment;
  /** What one processor leaves for a later one, such as `original_size`. */
  readonly notes: JsonObject;
}

export interface Found {
  readonly hit: Hit;
  readonly answer: HitAnswer;
}

export type RequestStep = (body: SearchBody, run: Run) => SearchBody;
/** It changes nothing that it is given, so that a failure can be ignored. */
export type ResponseStep = (hits: readonly Found[], body: SearchBody, run: Run) => readonly Found[];

export interface ProcessorType<Step> {
  readonly help: string;
  readonly parameters: ParameterTable;
  read(json: Json, name: string, environment: SearchEnvironment): Processor<Step>;
}

export interface Processor<Step> {
  readonly name: string;
  readonly step: Step;
  readonly ignoresFailure: boolean;
}

const COMMON = {
  tag: optional(kinds.string, "A label for this processor."),
  description: optional(kinds.string, "What it is for."),
  ignore_failure: optional(kinds.boolean, "Carries on without it if it fails.", false),
};

export function defineProcessor<Table extends ParameterTable, Step>(
  help: string,
  own: Table,
  build: (values: Values<Table>, environment: SearchEnvironment) => Step,
): ProcessorType<Step> {
  const parameters = { ...own, ...COMMON };
  return {
    help,
    parameters,
    read(json, name, environment) {
      const values = readParameters(json, parameters, { owner: name, errorType: Fault.unreadable });
      const ignoresFailure = (values as Values<typeof COMMON>).ignore_failure;
      return { name, step: build(values, environment), ignoresFailure };
    },
  };
}

export const CONTEXT_PREFIX = optional(
  kinds.string,
  "Keeps its `original_size` apart from another processor's.",
);

export function originalSizeKey(prefix: string | undefined): string {
  return prefix ? `${prefix}.original_size` : "original_size";
}
