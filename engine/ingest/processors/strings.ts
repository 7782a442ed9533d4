// Processors that make one value of a string.
import { HtmlStripper } from "../../analysis/char-filters/html-stripper";
import { badRequest, EngineError, Fault, illegalArgument } from "../../errors";
import { type Json, JsonNumber } from "../../json";
import { isRefused, kinds, type Parameter, required, type Values } from "../../parameters";
import { Regex } from "../../patterns/java/regex";
import { checkLength, wrongType } from "../document";
import {
  badProcessor,
  defineProcessor,
  FIELD_PARAMETERS,
  flag,
  type Processor,
  type ProcessorType,
  text,
} from "../processor";

/** A list of strings is changed item by item. */
function eachString(
  values: Values<typeof FIELD_PARAMETERS>,
  change: (text: string) => Json,
): Processor {
  const { field, target_field: target = field, ignore_missing } = values;
  const changeOne = (item: Json): Json => {
    if (typeof item === "string") return change(item);
    throw wrongType(field, item, "a string, or a list of strings");
  };
  return (document) => {
    const value = document.value(field, ignore_missing);
    if (value === undefined) return;
    document.set(target, Array.isArray(value) ? value.map(changeOne) : changeOne(value));
  };
}

function stringProcessor(help: string, change: (text: string) => Json): ProcessorType {
  return defineProcessor({
    help,
    parameters: FIELD_PARAMETERS,
    create: (values) => eachString(values, change),
  });
}

/** As Java does: only ASCII spaces and control characters go. */
export function trimmed(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && text[start] <= " ") start++;
  while (start < end && text[end - 1] <= " ") end--;
  return text.slice(start, end);
}

export const lowercase: ProcessorType = stringProcessor("Puts text in lower case.", (text) =>
  text.toLowerCase(),
);
export const uppercase: ProcessorType = stringProcessor("Puts text in upper case.", (text) =>
  text.toUpperCase(),
);
export const trim: ProcessorType = stringProcessor("Removes the spaces around text.", trimmed);

export const htmlStrip: ProcessorType = stringProcessor("Removes HTML tags.", (text) =>
  text.includes("<") && text.includes(">") ? new HtmlStripper(text, new Set()).strip().text : text,
);

export function percentDecoded(text: string): string {
  if (/%(?![\da-f]{2})/i.test(text)) throw illegalArgument(`[${text}] has a broken % escape`);
  return text.replace(/(%[\da-f]{2})+/gi, (run) =>
    new TextDecoder().decode(Uint8Array.from(run.slice(1).split("%"), (hex) => parseInt(hex, 16))),
  );
}

export const urldecode: ProcessorType = stringProcessor("Decodes a URL's `%20` and `+`.", (text) =>
  percentDecoded(text.replaceAll("+", " ")),
);

export const bytes: ProcessorType = stringProcessor(
  "Turns a size such as `10mb` into a number of bytes.",
  (text) => {
    const size = trimmed(text).toLowerCase();
    if (size === "0" || size === "-1") return Number(size);
    const [, amount, unit = ""] = /^(\d+(?:\.\d*)?|\.\d+) *(?:([kmgtp])b?|b)$/.exec(size) ?? [];
    if (
      amount === undefined ||
      (amount.includes(".") && (unit === "" || isRefused("processor:bytes", "fractions")))
    ) {
      throw badRequest(Fault.unreadable, `[${text}] is not a size such as 10mb`);
    }
    const scale = unit === "" ? 1 : 1024 ** ("kmgtp".indexOf(unit) + 1);
    const count = Math.trunc(Number(amount) * scale);
    if (count >= 2 ** 63) throw badRequest(Fault.unreadable, `[${text}] is too large a size`);
    return Number.isSafeInteger(count) ? count : new JsonNumber(String(BigInt(count)));
  },
);

export function regexParameter(help: string): Parameter<Regex> {
  const compile = (source: string): Regex => {
    try {
      return new Regex(source);
    } catch (error) {
      throw error instanceof EngineError && error.status !== 501
        ? badProcessor(error.message)
        : error;
    }
  };
  return required(kinds.refine(text, compile), help);
}

export const gsub: ProcessorType = defineProcessor({
  help: "Replaces every match of a regular expression.",
  parameters: {
    ...FIELD_PARAMETERS,
    pattern: regexParameter("The regular expression, in Java's syntax."),
    replacement: required(text, "What stands for each match. `$1` is its first group."),
  },
  create(values) {
    const replace = values.pattern.replacer(values.replacement);
    return eachString(values, (text) => {
      let [result, from] = ["", 0];
      for (const match of values.pattern.matches(text)) {
        result += text.slice(from, match[0]) + replace(text, match);
        from = match[1];
        checkLength(result.length);
      }
      return result + text.slice(from);
    });
  },
});

/** As Java's `split`: empty pieces at the end go, unless a `limit` is given. */
export function splitBy(separator: Regex, text: string, limit?: number): string[] {
  const pieces: string[] = [];
  let from = 0;
  for (const match of separator.matches(text)) {
    if (pieces.length + 1 === limit) break;
    if (match[1] > 0) pieces.push(text.slice(from, match[0]));
    from = match[1];
  }
  pieces.push(text.slice(from));
  while (limit === undefined && text !== "" && pieces.at(-1) === "") pieces.pop();
  return pieces;
}

export const split: ProcessorType = defineProcessor({
  help: "Cuts a string into a list.",
  parameters: {
    ...FIELD_PARAMETERS,
    separator: regexParameter("A regular expression for what stands between the items."),
    preserve_trailing: flag("Keep empty items at the end."),
  },
  create: (values) => (document) => {
    const { field, target_field: target = field, separator, preserve_trailing } = values;
    const value = document.text(field, values.ignore_missing);
    if (value === undefined) return;
    document.set(target, splitBy(separator, value, preserve_trailing ? Infinity : undefined));
  },
});
