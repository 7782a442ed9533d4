import { badRequest, Fault, illegalArgument } from "../../errors";
import { optional, required } from "../../parameters";
import {
  defineProcessor,
  FIELD_PARAMETERS,
  ignoreMissing,
  type ProcessorType,
  text,
} from "../processor";

/** A `%{…}` of the pattern, and the text after it. */
interface Key {
  readonly name: string;
  /** `+` appends, `?` skips, and `*` names the field that `&` fills. */
  readonly modifier: string;
  readonly order: number;
  /** `->`: the delimiter may repeat. */
  readonly isPadded: boolean;
  readonly delimiter: string;
}

function readPattern(pattern: string): { lead: string; keys: Key[] } {
  const [lead, ...rest] = pattern.split(/%\{([^}]*)\}/);
  const keys = Array.from({ length: rest.length / 2 }, (_, at): Key => {
    const [, modifier, name, order, padding] = /^([+?*&]?)(.*?)(?:\/(\d+))?(->)?$/s.exec(
      rest[2 * at],
    )!;
    if ((modifier && !name && modifier !== "?") || (order && modifier !== "+")) {
      throw illegalArgument(`[%{${rest[2 * at]}}] is not a dissect key`);
    }
    return {
      name,
      modifier: name ? modifier : "?",
      order: Number(order ?? 0),
      isPadded: padding !== undefined,
      delimiter: rest[2 * at + 1],
    };
  });
  if (keys.every(({ modifier }) => modifier === "?")) {
    throw illegalArgument(`The pattern [${pattern}] has no %{key} to fill`);
  }
  const named = (sign: string): string =>
    JSON.stringify(keys.flatMap((key) => (key.modifier === sign ? [key.name] : [])).sort());
  if (named("*") !== named("&")) throw illegalArgument("Each %{*key} needs one %{&key}");
  return { lead, keys };
}

/** A value for each key, or `undefined` if the line does not fit. */
function cut(line: string, lead: string, keys: readonly Key[]): string[] | undefined {
  if (!line.startsWith(lead) || line.length <= lead.length) return undefined;
  const pieces: string[] = [];
  let [from, previous] = [lead.length, ""];
  for (const [at, { delimiter, isPadded }] of keys.entries()) {
    // Each repeat of a delimiter leaves the next key empty, whatever should have ended that one.
    if (previous && line.startsWith(previous, from)) {
      pieces.push("");
      from += previous.length;
      continue;
    }
    previous = delimiter;
    const isLast = at === keys.length - 1;
    const end = delimiter === "" && isLast ? line.length : line.indexOf(delimiter, from);
    if (end < 0 || (delimiter === "" && !isLast)) return undefined;
    pieces.push(line.slice(from, end));
    from = end + delimiter.length;
    while (isPadded && delimiter && line.startsWith(delimiter, from)) from += delimiter.length;
  }
  return pieces;
}

export const dissect: ProcessorType = defineProcessor({
  help: "Cuts a line into fields at the fixed text of a pattern, such as `%{ip} [%{time}]`.",
  parameters: {
    field: FIELD_PARAMETERS.field,
    pattern: required(text, "The line, with `%{name}` for each part."),
    append_separator: optional(text, "What joins the parts of a `%{+name}`.", ""),
    ignore_missing: ignoreMissing,
  },
  create({ field, pattern, append_separator, ignore_missing }) {
    const { lead, keys } = readPattern(pattern);
    const appended = new Set(keys.filter((key) => key.modifier === "+").map((key) => key.name));
    return (document) => {
      const line = document.text(field, ignore_missing);
      if (line === undefined) return;
      const pieces = cut(line, lead, keys);
      if (!pieces) {
        throw badRequest(
          Fault.unmatchedDissect,
          `Unable to find match for dissect pattern: ${pattern} against source: ${line}`,
        );
      }
      const found = keys.map((key, at) => ({ ...key, piece: pieces[at] }));
      for (const { name, modifier, piece } of found) {
        const namesakes = found.filter((other) => other.name === name && other.modifier !== "?");
        if (modifier === "?" || modifier === "&") continue;
        if (modifier === "*") {
          document.set(piece, namesakes.find((other) => other.modifier === "&")!.piece);
        } else if (appended.has(name)) {
          const parts = namesakes.sort((a, b) => a.order - b.order).map((other) => other.piece);
          document.set(name, parts.join(append_separator));
        } else document.set(name, piece);
      }
    };
  },
});
