// Reads pipelines, and gives each processor its `if`, `on_failure` and `ignore_failure`.
import { EngineError, Fault } from "../errors";
import type { CatalogView } from "../indices/contracts";
import { respelt } from "../indices/source-changes";
import { type Json, JsonObject, kindOf } from "../json";
import {
  kinds,
  optional,
  type ParameterTable,
  readParameters,
  type Registry,
  required,
  type ValueKind,
} from "../parameters";
import { type CompiledScript, compileScript, scriptKind, type ScriptSpec } from "../script";
import type { IngestDocument } from "./document";
import { PIPELINES } from "./names";
import {
  badProcessor,
  flag,
  type Observer,
  type Outcome,
  type PipelineContext,
  type Processor,
  type ProcessorType,
  text,
} from "./processor";

/** Pipelines within pipelines, and processors within `on_failure` or `foreach`. */
export const MAX_PIPELINE_DEPTH: number = 100;

const processorsKind: ValueKind<Json[]> = kinds.listOf(kinds.anything);

const handlersKind: ValueKind<Json[]> = kinds.refine(processorsKind, (handlers) => {
  if (handlers.length > 0) return handlers;
  throw badProcessor("[on_failure] cannot be empty");
});

const PIPELINE = {
  description: optional(text, "What the pipeline is for."),
  processors: required(processorsKind, "What is done to each document, in order."),
  on_failure: optional(handlersKind, "Runs in place of the rest when a processor fails."),
  version: optional(kinds.integer, "A version number of your own."),
  _meta: optional(kinds.object, "Your own notes."),
  deprecated: optional(kinds.boolean, "Marks a pipeline that should no longer be used."),
};

const SHARED = {
  description: optional(text, "What this step is for."),
  tag: optional(text, "A name for this step, in failures and simulations."),
  if: optional(scriptKind, "A Painless condition on `ctx`. The step runs only if it holds."),
  ignore_failure: flag("Go on if this step fails."),
  on_failure: optional(handlersKind, "Runs if this step fails, and then the pipeline goes on."),
};

export const PIPELINE_PARAMETERS: ParameterTable = PIPELINE;
/** What every processor takes beside its own parameters. */
export const SHARED_PARAMETERS: ParameterTable = SHARED;

/** The innermost processor that an error came from, and its pipeline unless that is the outermost. */
const culprits = new WeakMap<EngineError, Pick<Outcome, "type" | "tag"> & { pipeline?: string }>();
const parsed = new WeakMap<JsonObject, Processor>();

/** Whether a pipeline may handle it. What Scorebook lacks must reach the reader. */
export function isFailure(error: unknown): error is EngineError {
  return error instanceof EngineError && error.status !== 501;
}

/** The pipelines of one catalog. */
export class Pipelines implements PipelineContext {
  private depth: number = 0;

  constructor(
    private readonly catalog: CatalogView,
    private readonly types: Registry<ProcessorType>,
  ) {}

  get scripts(): CatalogView["scripts"] {
    return this.catalog.scripts;
  }

  stored(name: string): Processor | undefined {
    const json = this.catalog.definitions(PIPELINES).get(name);
    if (!json) return undefined;
    // The copy has no offsets, which would point into another request.
    if (!parsed.has(json))
      parsed.set(json, this.read(name, respelt(json), [...json.keys()].filter(isStamp)));
    return parsed.get(json);
  }

  read(name: string, json: Json, except?: readonly string[]): Processor {
    const values = readParameters(json, PIPELINE, {
      owner: "pipeline",
      feature: "ingest pipeline",
      errorType: Fault.unreadable,
      except,
    });
    const run = handled(
      this.all(values.processors),
      values.on_failure && this.all(values.on_failure),
    );
    return (document, observer) => {
      const { running, ingest } = document;
      if (running.includes(name)) {
        throw new EngineError(500, Fault.badState, `Cycle detected for pipeline: ${name}`);
      }
      if (running.length >= MAX_PIPELINE_DEPTH) throw tooDeep();
      running.push(name);
      ingest.set("pipeline", name);
      try {
        run(document, observer);
        if (document.state === "terminated") document.state = "open";
      } finally {
        running.pop();
        if (running.length > 0) ingest.set("pipeline", running.at(-1)!);
        else ingest.delete("pipeline");
      }
    };
  }

  /** An object with a processor's type as its key. Any further keys run after it. */
  processor(json: Json): Processor {
    if (!(json instanceof JsonObject)) {
      throw badProcessor(`A processor must be an object, but is ${kindOf(json)}`);
    }
    try {
      if (++this.depth > MAX_PIPELINE_DEPTH) throw tooDeep();
      return inTurn([...json.keys()].map((type) => this.step(type, json)));
    } finally {
      this.depth--;
    }
  }

  private all(list: readonly Json[]): Processor {
    return inTurn(list.map((json) => this.processor(json)));
  }

  private step(name: string, object: JsonObject): Processor {
    const place = { object, key: name };
    const type = this.types.find(name, place);
    if (!type) {
      const details = { place, hint: this.types.hintFor(name) };
      throw new EngineError(400, Fault.unreadable, `There is no processor [${name}]`, details);
    }
    const given = object.get(name);
    const json =
      name === "script" && typeof given === "string" ? JsonObject.of({ source: given }) : given;
    const nulls =
      json instanceof JsonObject ? [...json.keys()].filter((key) => json.get(key) === null) : [];
    const values = readParameters(
      json,
      { ...type.parameters, ...SHARED },
      { owner: name, feature: `processor:${name}`, errorType: Fault.unreadable, except: nulls },
    );
    let work: Processor;
    try {
      work = type.create(values, this);
    } catch (error) {
      if (!(error instanceof EngineError)) throw error;
      throw (error.fault === Fault.badArgument ? error.as(Fault.unusableProcessor, 500) : error).at(
        place,
      );
    }
    const { tag, description, ignore_failure: isForgiven } = values;
    const about = {
      type: name,
      tag,
      description,
      condition: values.if && (values.if.source ?? values.if.id),
    };
    const holds = values.if && this.condition(values.if);
    const blame = (error: EngineError, { running }: IngestDocument, culprit: string): void => {
      if (culprits.has(error)) return;
      culprits.set(error, { type: culprit, tag, pipeline: running.slice(1).at(-1) });
    };
    const step: Processor = (document, observer) => {
      try {
        document.step();
        if (type.isTransparent) observer?.({ ...about, status: "success", isOpening: true });
        work(document, type.isTransparent ? observer : undefined);
        const status = document.state === "dropped" ? "dropped" : "success";
        if (!type.isTransparent) observer?.({ ...about, status });
      } catch (error) {
        if (!isFailure(error)) throw error;
        const isTold = type.isTransparent && culprits.has(error);
        // To a handler further out, the real server names the condition that wraps the processor.
        blame(error, document, holds && !observer && !values.on_failure ? "conditional" : name);
        const status = isForgiven ? "error_ignored" : "error";
        if (!isTold) observer?.({ ...about, status, error });
        if (!isForgiven) throw error;
      }
    };
    const guarded = handled(step, values.on_failure && this.all(values.on_failure));
    if (!holds) return guarded;
    return (document, observer) => {
      try {
        if (!holds(document)) return observer?.({ ...about, status: "skipped" });
      } catch (error) {
        if (isFailure(error)) {
          blame(error, document, "conditional");
          observer?.({ ...about, status: "error", error });
        }
        throw error;
      }
      guarded(document, observer);
    };
  }

  private condition(spec: ScriptSpec): (document: IngestDocument) => boolean {
    const compile = (): CompiledScript => compileScript(spec, "ingest_condition", this.scripts);
    // A stored script may change, or not be there yet.
    const inline = spec.id === undefined ? compile() : undefined;
    return ({ fields }) => (inline ?? compile()).runAsBoolean({ ctx: fields });
  }
}

/** The dates that some servers store beside a pipeline. */
function isStamp(key: string): boolean {
  return key.endsWith("_date_millis");
}

function tooDeep(): EngineError {
  return badProcessor(`Processors are nested deeper than the limit of ${MAX_PIPELINE_DEPTH}`);
}

function inTurn(processors: readonly Processor[]): Processor {
  return (document, observer) => {
    for (const processor of processors)
      if (document.state === "open") processor(document, observer);
  };
}

function handled(work: Processor, handler: Processor | undefined): Processor {
  if (!handler) return work;
  return (document: IngestDocument, observer?: Observer) => {
    try {
      work(document, observer);
    } catch (error) {
      if (!isFailure(error)) throw error;
      const culprit = culprits.get(error);
      let root = error;
      while (root.details.cause) root = root.details.cause;
      const notes = JsonObject.of({
        on_failure_message: root.message,
        on_failure_processor_type: culprit?.type ?? null,
        on_failure_processor_tag: culprit?.tag ?? null,
        on_failure_pipeline: culprit?.pipeline,
      });
      for (const [key, note] of notes) document.ingest.set(key, note);
      handler(document, observer);
      for (const key of notes.keys()) document.ingest.delete(key);
    }
  };
}
