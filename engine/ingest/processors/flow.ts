// Processors that decide what runs next, or run code.
import { EngineError, Fault, illegalArgument } from "../../errors";
import { type Json, JsonObject } from "../../json";
import { kinds, optional, required } from "../../parameters";
import { type CompiledScript, compileScript } from "../../script";
import { type IngestDocument, wrongType } from "../document";
import {
  badProcessor,
  defineProcessor,
  FIELD_PARAMETERS,
  flag,
  ignoreMissing,
  type Processor,
  type ProcessorType,
  templatedText,
  text,
} from "../processor";

export const drop: ProcessorType = defineProcessor({
  help: "Leaves the document out, with no error. Give it an `if`.",
  parameters: {},
  create: () => (document) => void (document.state = "dropped"),
});

export const terminate: ProcessorType = defineProcessor({
  help: "Skips the rest of this pipeline. Give it an `if`.",
  parameters: {},
  create: () => (document) => void (document.state = "terminated"),
});

export const fail: ProcessorType = defineProcessor({
  help: "Refuses the document, with a message of your own.",
  parameters: { message: required(templatedText, "The error's reason.") },
  create: (values) => (document) => {
    throw new EngineError(500, Fault.refusedByPipeline, values.message(document));
  },
});

export const pipeline: ProcessorType = defineProcessor({
  help: "Runs another pipeline.",
  parameters: {
    name: required(templatedText, "The pipeline's name."),
    ignore_missing_pipeline: flag("Do nothing if there is no such pipeline."),
  },
  isTransparent: true,
  create: (values, context) => (document, observer) => {
    const name = values.name(document);
    const inner = context.stored(name);
    if (inner) return inner(document, observer);
    if (values.ignore_missing_pipeline) return;
    const reason = `Pipeline processor configured for non-existent pipeline [${name}]`;
    throw new EngineError(500, Fault.badState, reason);
  },
});

export const script: ProcessorType = defineProcessor({
  help: "Runs a Painless script, which changes the document through `ctx`.",
  parameters: {
    source: optional(text, "The script's text."),
    inline: optional(text, "An old name for `source`."),
    id: optional(text, "The name of a stored script, instead of `source`."),
    lang: optional(text, "The script's language.", "painless"),
    params: optional(kinds.object, "Values that the script reads as `params.name`."),
  },
  create({ inline, source = inline, id, lang, params = new JsonObject() }, { scripts }) {
    if ((source === undefined) === (id === undefined)) {
      throw illegalArgument("A script needs either [source] or the [id] of a stored one");
    }
    const compile = (): CompiledScript =>
      compileScript({ source, id, lang, params }, "ingest", scripts);
    const compiled = id === undefined ? compile() : undefined;
    return ({ fields }) => void (compiled ?? compile()).run({ ctx: fields });
  },
});

/** Gives `_ingest` these members while the processor runs, and returns what it left in them. */
function visit(document: IngestDocument, processor: Processor, members: JsonObject): Json[] {
  const { ingest } = document;
  const outer = Array.from(members.keys(), (key) => [key, ingest.get(key) ?? null] as const);
  for (const [key, value] of members) ingest.set(key, value);
  try {
    if (document.state === "open") processor(document);
    return outer.map(([key]) => ingest.get(key) ?? null);
  } finally {
    for (const [key, value] of outer) ingest.set(key, value);
  }
}

/** `takesObjects`: whether it also walks an object's members. */
export function foreach(takesObjects: boolean): ProcessorType {
  return defineProcessor({
    help: "Runs a processor on each item of a list, which it sees as `_ingest._value`.",
    parameters: {
      field: FIELD_PARAMETERS.field,
      processor: required(kinds.object, "The processor to run."),
      ignore_missing: ignoreMissing,
    },
    create({ field, processor: json, ignore_missing }, context) {
      if (json.size !== 1) throw badProcessor("[processor] must hold exactly one processor");
      const processor = context.processor(json);
      return (document) => {
        const value = document.value(field, ignore_missing);
        const run = (members: Record<string, Json>): Json[] =>
          visit(document, processor, JsonObject.of(members));
        if (Array.isArray(value)) {
          document.set(
            field,
            [...value].map((_value) => run({ _value })[0]),
          );
        } else if (takesObjects && value instanceof JsonObject) {
          const members = [...value].map(([_key, _value]) => run({ _key, _value }));
          const kept = members.filter(([key]) => key !== null && key !== "");
          document.set(field, new JsonObject(kept.map(([key, item]) => [String(key), item])));
        } else if (value !== undefined) throw wrongType(field, value, "a list");
      };
    },
  });
}
