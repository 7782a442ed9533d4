import { badRequest, Fault, illegalArgument, unsupported } from "../errors";
import { JsonObject, printJson } from "../json";
import { INLINE_IS_SOURCE, oldSyntaxWarning } from "../old-syntax";
import {
  kinds,
  optional,
  type ParameterTable,
  readParameters,
  type ValueKind,
  wrongKind,
} from "../parameters";
import { warn } from "../runtime";
import type { ScriptSpec } from "./core/script";

const ERROR_TYPE = Fault.badMember;

const text: ValueKind<string> = {
  shape: { kind: "string" },
  read(value, reading) {
    if (typeof value !== "string") throw wrongKind(value, "a string", reading);
    return value;
  },
};

/** A template may be given as an object. */
const sourceText: ValueKind<string> = {
  shape: text.shape,
  read: (value, reading) =>
    value instanceof JsonObject ? printJson(value) : text.read(value, reading),
};

const PARAMETERS = {
  source: optional(sourceText, "The script's text."),
  id: optional(text, "The name of a stored script, instead of `source`."),
  lang: optional(text, "The script's language. Default: `painless`."),
  params: optional(kinds.object, "Values that the script reads as `params.name`."),
  options: optional(kinds.object, "Options for the compiler."),
  inline: optional(sourceText, "An old name for `source`."),
  stored: optional(text, "An old name for `id`."),
};

export const SCRIPT_PARAMETERS: ParameterTable = PARAMETERS;

/** A script as its text alone, or as an object. */
export const scriptKind: ValueKind<ScriptSpec> = {
  shape: { kind: "script" },
  read(value, reading) {
    const { place } = reading;
    if (typeof value === "string") {
      return { source: value, lang: "painless", params: new JsonObject(), place };
    }
    if (!(value instanceof JsonObject)) {
      throw wrongKind(value, "a string or an object", { ...reading, errorType: ERROR_TYPE });
    }
    const given = readParameters(value, PARAMETERS, { owner: "script", errorType: ERROR_TYPE });
    const [key, rival] = ["source", "inline", "id", "stored"].filter((name) => value.has(name));
    if (!key)
      throw illegalArgument("A script needs [source], or the [id] of a stored one", { place });
    if (rival) {
      const reason = `A script cannot have both [${key}] and [${rival}]`;
      throw badRequest(ERROR_TYPE, reason, { place: { object: value, key: rival } });
    }
    const id = given.id ?? given.stored;
    if (id !== undefined && given.lang !== undefined) {
      throw illegalArgument("A stored script has its own [lang]", { place });
    }
    if (given.options?.size) {
      if (given.options.has("content_type")) throw unsupported("[options] in [script]", place);
      throw illegalArgument("A script's only option is [content_type]", { place });
    }
    if (key === "inline") warn(oldSyntaxWarning(INLINE_IS_SOURCE));
    return {
      source: given.source ?? given.inline,
      id,
      lang: given.lang ?? "painless",
      params: given.params ?? new JsonObject(),
      place: { object: value, key, part: "value" },
    };
  },
};
