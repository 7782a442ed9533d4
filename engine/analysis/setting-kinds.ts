import { EngineError, Fault, type Place } from "../errors";
import { kinds, notSupported, type Parameter, type Reading, type ValueKind } from "../parameters";

// Analysis definitions are settings: the real server holds every value as a string or a list.

export const integer: ValueKind<number> = {
  shape: { kind: "number" },
  read(value, reading) {
    const text = kinds.string.read(value, reading);
    if (/^[+-]?\d+$/.test(text) && Number(text) === (Number(text) | 0)) return Number(text);
    const reason = `[${reading.key}] in [${reading.owner}] must be a whole number, but is [${text}]`;
    throw new EngineError(500, Fault.badSettings, reason, { place: reading.place });
  },
};

const list = kinds.listOf(kinds.string);

/** A list, or one string with commas in it. */
export const strings: ValueKind<string[]> = {
  shape: list.shape,
  read(value, reading) {
    if (Array.isArray(value)) return list.read(value, reading);
    const text = kinds.string.read(value, reading);
    return text === ""
      ? []
      : text
          .replace(/(?<!,),+$/, "")
          .split(",")
          .map((item) => item.trim());
  },
};

/** The 501 for what a real server reads from its own disk. */
export function noFiles(what: string, hint: string, place?: Place): EngineError {
  const reason = `Scorebook does not support ${what}, as it has no files on a server`;
  return new EngineError(501, Fault.unsupported, reason, { place, hint });
}

/** The twin of the parameter `inline` that names a file. */
export function fileOf(inline: string): Parameter<undefined> {
  const read = (_value: unknown, { owner, key, place }: Reading): never => {
    throw noFiles(
      `[${key}] in [${owner}]`,
      `Give the file's lines as a list in \`${inline}\`.`,
      place,
    );
  };
  return { ...notSupported, kind: { ...notSupported.kind, read } };
}
