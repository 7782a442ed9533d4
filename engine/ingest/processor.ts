import { badRequest, type EngineError, Fault } from "../errors";
import type { CatalogView } from "../indices/contracts";
import { type Json, JsonObject } from "../json";
import {
  kinds,
  optional,
  type Parameter,
  type ParameterTable,
  type Reading,
  required,
  type ValueKind,
  type Values,
  wrongKind,
} from "../parameters";
import { checkTemplate, renderTemplate } from "../templates";
import type { IngestDocument } from "./document";

/** Is told what each processor did, for a verbose simulation. */
export type Observer = (outcome: Outcome) => void;

export interface Outcome {
  readonly type: string;
  readonly tag?: string;
  readonly description?: string;
  readonly condition?: string;
  readonly status: "success" | "error" | "error_ignored" | "skipped" | "dropped";
  readonly error?: EngineError;
  /** Whether it is told before the processor's work, which others report. */
  readonly isOpening?: boolean;
}

export type Processor = (document: IngestDocument, observer?: Observer) => void;

/** What a processor needs to run others. */
export interface PipelineContext {
  readonly scripts: CatalogView["scripts"];
  processor(json: Json): Processor;
  stored(name: string): Processor | undefined;
}

export interface ProcessorType<Table extends ParameterTable = ParameterTable> {
  readonly help: string;
  readonly parameters: Table;
  /** Whether the processors that it runs appear in a verbose simulation. */
  readonly isTransparent?: boolean;
  create(values: Values<Table>, context: PipelineContext): Processor;
}

export function defineProcessor<Table extends ParameterTable>(
  type: ProcessorType<Table>,
): ProcessorType {
  return type as ProcessorType;
}

export function badProcessor(reason: string): EngineError {
  return badRequest(Fault.unreadable, reason);
}

// A pipeline's values must have the right type: `"true"` is no boolean here.

export const text: ValueKind<string> = {
  shape: kinds.string.shape,
  read(value, reading) {
    if (typeof value === "string") return value;
    throw wrongKind(value, "a string", reading);
  },
};

export const fieldName: ValueKind<string> = { ...text, shape: { kind: "field" } };

export function flag(help: string, fallback: boolean = false): Parameter<boolean> {
  const read = (value: Json, reading: Reading): boolean => {
    if (typeof value === "boolean") return value;
    throw wrongKind(value, "true or false", reading);
  };
  return optional({ shape: kinds.boolean.shape, read }, help, fallback);
}

export const ignoreMissing: Parameter<boolean> = flag(
  "Do nothing if the field is missing or null.",
);

interface FieldParameters extends ParameterTable {
  readonly field: Parameter<string>;
  readonly target_field: Parameter<string | undefined>;
  readonly ignore_missing: Parameter<boolean>;
}

/** For a processor that makes one value of another. */
export const FIELD_PARAMETERS: Pick<FieldParameters, "field" | "target_field" | "ignore_missing"> =
  {
    field: required(fieldName, "The field to read."),
    target_field: optional(fieldName, "Where the result goes. Default: `field`."),
    ignore_missing: ignoreMissing,
  };

/** A value whose strings may hold Mustache tags, such as `{{user.name}}`. */
export type Templated<T> = (document: IngestDocument) => T;

export function template(source: string): Templated<string> {
  if (!source.includes("{{")) return () => source;
  checkTemplate(source);
  return ({ fields, ingest }) =>
    renderTemplate(source, new JsonObject([...fields, ["_source", fields], ["_ingest", ingest]]));
}

export const templatedText: ValueKind<Templated<string>> = kinds.refine(text, template);
export const templatedField: ValueKind<Templated<string>> = kinds.refine(fieldName, template);
export const templatedValue: ValueKind<Templated<Json>> = kinds.refine(kinds.anything, templates);

function templates(json: Json): Templated<Json> {
  if (typeof json === "string") return template(json);
  if (Array.isArray(json)) {
    const items = json.map(templates);
    return (document) => items.map((item) => item(document));
  }
  if (!(json instanceof JsonObject)) return () => json;
  const members = Array.from(json, ([key, value]) => [template(key), templates(value)] as const);
  return (document) =>
    new JsonObject(members.map(([key, item]) => [key(document), item(document)]));
}
