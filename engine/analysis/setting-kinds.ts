import { EngineError, Fault } from "../errors";
import { kinds, type ValueKind } from "../parameters";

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
