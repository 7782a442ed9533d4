// Processors that read several fields from a line with separators.
import { illegalArgument } from "../../errors";
import { kinds, optional, required } from "../../parameters";
import { Regex } from "../../patterns/java/regex";
import {
  badProcessor,
  defineProcessor,
  FIELD_PARAMETERS,
  fieldName,
  flag,
  ignoreMissing,
  type ProcessorType,
  templatedField,
  text,
} from "../processor";
import { regexParameter, splitBy } from "./strings";

const character = kinds.refine(text, (value, { key }) => {
  if (value.length === 1) return value;
  throw badProcessor(`[${key}] must be one character`);
});

interface CsvSyntax {
  readonly separator: string;
  readonly quote: string;
  readonly trim: boolean;
}

/** Reads no further than it is asked to, so a fault after the last wanted cell goes unseen. */
function* cellsOf(line: string, { separator, quote, trim }: CsvSyntax): Generator<string> {
  const isBlank = (at: number): boolean => line[at] !== separator && /[ \t]/.test(line[at] ?? "");
  for (let at = 0; at < line.length; at++) {
    const cellStart = at;
    while (isBlank(at)) at++;
    if (!trim && line[at] !== quote) at = cellStart;
    let cell = "";
    if (line[at] === quote) {
      for (let isOpen = true; isOpen;) {
        const end = line.indexOf(quote, at + 1);
        if (end < 0) throw illegalArgument("Unmatched quote");
        isOpen = line[end + 1] === quote;
        cell += line.slice(at + 1, end + Number(isOpen));
        at = end + 1;
      }
      while (isBlank(at)) at++;
      if (at < line.length && line[at] !== separator) {
        throw illegalArgument(`[${line[at]}] follows a quoted value, at ${at}`);
      }
    } else {
      const [start, next] = [at, line.indexOf(separator, at)];
      let end = (at = next < 0 ? line.length : next);
      // The real server leaves the spaces at the end of the line.
      while (trim && next >= 0 && end > start && isBlank(end - 1)) end--;
      cell = line.slice(start, end);
      if (cell.includes(quote) || /[\r\n]/.test(cell)) {
        throw illegalArgument(
          `The value at ${start} holds a quote or a line break, but is not quoted`,
        );
      }
    }
    yield cell;
  }
}

export const csv: ProcessorType = defineProcessor({
  help: "Reads one line of CSV into fields.",
  parameters: {
    field: FIELD_PARAMETERS.field,
    target_fields: required(kinds.listOf(fieldName), "The field for each value, in order."),
    separator: optional(character, "What stands between the values.", ","),
    quote: optional(character, "What stands around a value that holds a separator.", '"'),
    trim: flag("Remove the spaces around values that are not quoted."),
    empty_value: optional(kinds.anything, "What an empty value becomes. Default: it is left out."),
    ignore_missing: ignoreMissing,
  },
  create(values) {
    if (values.target_fields.length === 0) throw badProcessor("[target_fields] cannot be empty");
    return (document) => {
      const line = document.text(values.field, values.ignore_missing);
      if (line === undefined) return;
      const cells = cellsOf(line, values);
      for (const target of values.target_fields) {
        const { value: cell, done } = cells.next();
        const value = done ? undefined : cell || values.empty_value;
        if (value !== undefined) document.set(target, document.copy(value));
      }
    };
  },
});

const keyList = kinds.listOf(text);

/** Removes any of these characters from both ends. They are read as a pattern's set. */
const trimmer = kinds.refine(text, (letters) => {
  const ends = new Regex(`^[${letters}]+|[${letters}]+$`);
  return (value: string): string => splitBy(ends, value).join("");
});

export const kv: ProcessorType = defineProcessor({
  help: "Reads pairs such as `ip=1.2.3.4 error=REFUSED` into fields.",
  parameters: {
    field: required(templatedField, "The field to read."),
    field_split: regexParameter("A regular expression for what stands between the pairs."),
    value_split: regexParameter("A regular expression for what stands between key and value."),
    target_field: optional(templatedField, "The object that gets them. Default: the document."),
    include_keys: optional(keyList, "The only keys to take."),
    exclude_keys: optional(keyList, "Keys to leave out."),
    prefix: optional(text, "Goes before each key.", ""),
    trim_key: optional(trimmer, "Characters to remove from both ends of each key."),
    trim_value: optional(trimmer, "Characters to remove from both ends of each value."),
    strip_brackets: flag("Remove brackets and quotes around each value."),
    ignore_missing: ignoreMissing,
  },
  create: (values) => (document) => {
    const { trim_key: trimKey = String, trim_value: trimValue = String } = values;
    const path = values.field(document);
    const line = document.text(path, values.ignore_missing);
    const target = values.target_field?.(document);
    for (const pair of line === undefined ? [] : splitBy(values.field_split, line)) {
      document.step();
      const [rawKey, rawValue] = splitBy(values.value_split, pair, 2);
      if (rawValue === undefined) {
        throw illegalArgument(`[${pair}] in [${path}] does not contain the [value_split]`);
      }
      const key = trimKey(rawKey);
      if (values.include_keys?.includes(key) === false || values.exclude_keys?.includes(key))
        continue;
      const bare = values.strip_brackets ? rawValue.replace(/^[([<"']|[\])>"']$/g, "") : rawValue;
      const name = `${target ? `${target}.` : ""}${values.prefix}${key}`;
      const old = document.find(name);
      document.set(name, old === undefined ? trimValue(bare) : [old, trimValue(bare)].flat());
    }
  },
});
