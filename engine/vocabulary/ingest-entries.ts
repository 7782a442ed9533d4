import { SIMULATE_PARAMETERS } from "../api/ingest/simulate";
import type { ProcessorType } from "../ingest";
import { PIPELINE_PARAMETERS, SHARED_PARAMETERS } from "../ingest/pipelines";
import { listOf, objectOf } from "./shapes";
import type { Entry, Shape } from "./vocabulary";

const PROCESSOR: Shape = { kind: "object", families: ["processor"] };
const STEPS = {
  processors: listOf(PROCESSOR),
  on_failure: listOf(PROCESSOR),
  processor: PROCESSOR,
};

export function processorEntry([name, { help, parameters }]: [string, ProcessorType]): Entry {
  return { name, help, shape: objectOf({ ...parameters, ...SHARED_PARAMETERS }, STEPS) };
}

export const PIPELINE: Shape = objectOf(PIPELINE_PARAMETERS, STEPS);

const SOURCE: Entry = { name: "_source", help: "The document.", shape: { kind: "document" } };

export const SIMULATION: Shape = objectOf(SIMULATE_PARAMETERS, {
  pipeline: PIPELINE,
  docs: listOf({ kind: "object", members: [SOURCE] }),
});
