import { type LocalTime, type ParsedParts, type PartName, PARTS } from "./date-parts";
import { findTimeZone, printOffset, UTC } from "./time-zone";

/** One piece of a date pattern. */
export interface Step {
  /** Set if it reads exactly this many digits. */
  readonly fixedDigits?: number;
  /** The offset after what it read, or -1. It leaves `reserved` digits for the steps that follow. */
  parse(text: string, offset: number, parts: ParsedParts, reserved: number): number;
  print(time: LocalTime): string;
}

export function sequence(steps: readonly Step[]): Step {
  // In `yyyyMMdd` the year, whose width varies, must leave four digits unread.
  const reserved = steps.map(() => 0);
  for (let index = steps.length - 2; index >= 0; index--) {
    const { fixedDigits } = steps[index + 1];
    reserved[index] = fixedDigits ? fixedDigits + reserved[index + 1] : 0;
  }
  return {
    parse(text, offset, parts) {
      for (let index = 0; index < steps.length && offset >= 0; index++) {
        offset = steps[index].parse(text, offset, parts, reserved[index]);
      }
      return offset;
    },
    print: (time) => steps.map((step) => step.print(time)).join(""),
  };
}

export function optionalStep(step: Step): Step {
  return {
    parse(text, offset, parts) {
      const found: ParsedParts = {};
      const end = step.parse(text, offset, found, 0);
      if (end >= 0) Object.assign(parts, found);
      return end < 0 ? offset : end;
    },
    print: step.print,
  };
}

export function literal(wanted: string): Step {
  return {
    parse: (text, offset) => (text.startsWith(wanted, offset) ? offset + wanted.length : -1),
    print: () => wanted,
  };
}

function countDigits(text: string, start: number): number {
  let end = start;
  while (text.charCodeAt(end) >= 48 && text.charCodeAt(end) <= 57) end++;
  return end - start;
}

/** With `needsPlus`, as for a four-letter year, a longer number must be written with its sign. */
export function digits(name: PartName, min: number, max: number, needsPlus: boolean = false): Step {
  const { range, of } = PARTS[name];
  return {
    fixedDigits: min === max ? min : undefined,
    parse(text, offset, parts, reserved) {
      const isNegative = range[0] < 0 && text[offset] === "-";
      const hasPlus = needsPlus && text[offset] === "+";
      const start = isNegative || hasPlus ? offset + 1 : offset;
      const available = countDigits(text, start);
      const count = Math.min(max, Math.max(min, available - reserved));
      if (available < count || (needsPlus && !isNegative && hasPlus !== count > min)) return -1;
      const value = Number(text.slice(offset, start + count));
      parts[name] = value;
      return value >= range[0] && value <= range[1] ? start + count : -1;
    },
    print(time) {
      const value = of(time);
      const text = String(Math.abs(value)).padStart(min, "0");
      return (value < 0 ? "-" : needsPlus && text.length > min ? "+" : "") + text;
    },
  };
}

/** A year from 2000 to 2099. */
export function twoDigitYear(name: PartName): Step {
  return {
    fixedDigits: 2,
    parse(text, offset, parts) {
      parts[name] = 2000 + Number(text.slice(offset, offset + 2));
      return countDigits(text, offset) >= 2 ? offset + 2 : -1;
    },
    print: (time) => String(Math.abs(PARTS[name].of(time)) % 100).padStart(2, "0"),
  };
}

/** The digits after the point. Prints no more trailing zeros than `min` asks for. */
export function fraction(min: number, max: number): Step {
  return {
    fixedDigits: min === max ? min : undefined,
    parse(text, offset, parts) {
      const count = Math.min(max, countDigits(text, offset));
      parts.nano = Number(text.slice(offset, offset + count).padEnd(9, "0"));
      return count >= min ? offset + count : -1;
    },
    print(time) {
      const all = String(PARTS.nano.of(time)).padStart(9, "0");
      return all.slice(0, max).replace(/0+$/, "").padEnd(min, "0");
    },
  };
}

/** `words` stand for the part's values in order. */
export function word(name: PartName, words: readonly string[]): Step {
  const { range, of } = PARTS[name];
  return {
    parse(text, offset, parts) {
      const index = words.findIndex((each) => text.startsWith(each, offset));
      parts[name] = range[0] + index;
      return index < 0 ? -1 : offset + words[index].length;
    },
    print: (time) => words[of(time) - range[0]],
  };
}

function readZone(shape: RegExp, text: string, offset: number, parts: ParsedParts): number {
  shape.lastIndex = offset;
  const spelling = shape.exec(text)?.[0];
  parts.zone = spelling === undefined ? undefined : findTimeZone(spelling);
  return spelling !== undefined && parts.zone ? offset + spelling.length : -1;
}

/** `units` counts hours, minutes and seconds, as in `printOffset`. `zero` is how UTC is spelt. */
export function zoneOffset(separator: string, units: number, zero: string): Step {
  const more = `${separator}\\d\\d`;
  const rest = units === 1 ? `(?:${more})?` : units === 2 ? more : `${more}(?:${more})?`;
  const shape = new RegExp(`[+-]\\d\\d${rest}`, "y");
  return {
    parse(text, offset, parts) {
      if (zero !== "Z" || text[offset] !== "Z") return readZone(shape, text, offset, parts);
      parts.zone = UTC;
      return offset + 1;
    },
    print: (time) => (time.offset === 0 ? zero : printOffset(time.offset, separator, units)),
  };
}

const ZONE_ID = /(?:UTC|GMT|UT)?[+-]\d\d:\d\d(?::\d\d)?|[A-Z][\w+-]*\/[\w/+-]+|[A-Z][A-Za-z]*/y;

/** A zone's name, or an offset with colons. */
export const zoneId: Step = {
  parse: (text, offset, parts) => readZone(ZONE_ID, text, offset, parts),
  print: (time) => time.zone.id,
};

/** Reads by the first step that fits, and prints by the first of all. */
export function anyOf(...steps: Step[]): Step {
  return {
    parse(text, offset, parts) {
      for (const step of steps) {
        const end = step.parse(text, offset, parts, 0);
        if (end >= 0) return end;
      }
      return -1;
    },
    print: steps[0].print,
  };
}
