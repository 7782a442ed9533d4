import { illegalArgument } from "../errors";
import { DAY, HOUR, MINUTE, SECOND } from "./calendar";
import type { TimeZone } from "./date-format";

/** A named zone is taken to change its offset at most once in this long. */
const SPAN = 4 * DAY;
const MAX_CACHED_SPANS = 20_000;
const LAST_INSTANT_OF_INTL = 8.6e15;

const OFFSET = /^([+-])(?:(\d)|(\d\d)(?:(:?)(\d\d)(?:\4(\d\d))?)?)$/;
/** Java refuses other abbreviations, such as PST, though `Intl` knows them. */
const ABBREVIATIONS = new Set(["CET", "EET", "MET", "WET", "UCT", "PRC", "ROK"]);

const namedZones = new Map<string, TimeZone>();

export const UTC: TimeZone = fixedZone("Z", 0);

/** A zone by Java's spelling: `Z`, `+01:00`, `UTC+1` or `Europe/Paris`. */
export function timeZone(id: string): TimeZone {
  const zone = findTimeZone(id);
  if (zone) return zone;
  throw illegalArgument(`[${id}] is not a time zone`, {
    hint: "Give an offset such as `+01:00`, or a name such as `Europe/Paris`.",
  });
}

export function findTimeZone(id: string): TimeZone | undefined {
  if (id === "Z") return UTC;
  const [, prefix = "", rest] = /^(UTC|GMT|UT)?(.*)$/s.exec(id) ?? [];
  if (prefix && !rest) return fixedZone(prefix, 0);
  if (!/^[+-]/.test(rest)) return findNamedZone(id);
  const offset = parseOffset(rest);
  if (offset === undefined) return undefined;
  return fixedZone(offset === 0 ? prefix || "Z" : prefix + printOffset(offset, ":", 3), offset);
}

/** `+01`, `+0100` or `+01:00`, by the number of units. Seconds are printed only if there are some. */
export function printOffset(offset: number, separator: string, units: number): string {
  const size = Math.abs(offset);
  const parts = [size / HOUR, (size % HOUR) / MINUTE, (size % MINUTE) / SECOND].map(Math.floor);
  const count = units === 1 ? (parts[1] ? 2 : 1) : units === 3 && parts[2] ? 3 : 2;
  const digits = parts.slice(0, count).map((part) => String(part).padStart(2, "0"));
  return (offset < 0 ? "-" : "+") + digits.join(separator);
}

/** The first instant in `(before, after]` that has the offset of `after`. */
export function findTransition(
  offsetAt: (instant: number) => number,
  before: number,
  after: number,
): number {
  const offset = offsetAt(after);
  while (after - before > 1) {
    const middle = Math.floor((before + after) / 2);
    if (offsetAt(middle) === offset) after = middle;
    else before = middle;
  }
  return after;
}

function parseOffset(text: string): number | undefined {
  const match = OFFSET.exec(text);
  if (!match) return undefined;
  const [minutes, seconds] = [Number(match[5] ?? 0), Number(match[6] ?? 0)];
  const size = Number(match[2] ?? match[3]) * HOUR + minutes * MINUTE + seconds * SECOND;
  if (minutes > 59 || seconds > 59 || size > 18 * HOUR) return undefined;
  return match[1] === "-" ? 0 - size : size;
}

function fixedZone(id: string, offset: number): TimeZone {
  return { id, offsetAt: () => offset, toInstant: (local) => local - offset };
}

function findNamedZone(id: string): TimeZone | undefined {
  const known = namedZones.get(id);
  if (known) return known;
  if (!/^[A-Z][\w/+-]+$/.test(id) || (id.length === 3 && !ABBREVIATIONS.has(id))) return undefined;
  let printer: Intl.DateTimeFormat;
  try {
    printer = new Intl.DateTimeFormat("en-US", { timeZone: id, timeZoneName: "longOffset" });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
  const canonical = printer.resolvedOptions().timeZone;
  if (canonical !== id && canonical.toLowerCase() === id.toLowerCase()) return undefined;
  const zone = new NamedZone(id, printer);
  namedZones.set(id, zone);
  return zone;
}

interface Span {
  readonly before: number;
  readonly transition: number;
  readonly after: number;
}

class NamedZone implements TimeZone {
  private readonly spans = new Map<number, Span>();

  constructor(
    readonly id: string,
    private readonly printer: Intl.DateTimeFormat,
  ) {}

  offsetAt(epochMillis: number): number {
    const key = Math.floor(epochMillis / SPAN);
    const span = this.spans.get(key) ?? this.measure(key);
    return epochMillis < span.transition ? span.before : span.after;
  }

  toInstant(local: number): number {
    const [before, after] = [this.offsetAt(local - DAY), this.offsetAt(local + DAY)];
    const isOnlyAfter =
      this.offsetAt(local - before) !== before && this.offsetAt(local - after) === after;
    return local - (isOnlyAfter ? after : before);
  }

  private measure(key: number): Span {
    const [start, end] = [key * SPAN, (key + 1) * SPAN];
    const before = this.spans.get(key - 1)?.after ?? this.ask(start);
    const after = this.ask(end);
    const transition = before === after ? end : findTransition((at) => this.ask(at), start, end);
    if (this.spans.size >= MAX_CACHED_SPANS) this.spans.clear();
    const span = { before, transition, after };
    this.spans.set(key, span);
    return span;
  }

  private ask(instant: number): number {
    const bounded = Math.max(-LAST_INSTANT_OF_INTL, Math.min(LAST_INSTANT_OF_INTL, instant));
    const printed = this.printer.format(bounded).replace("\u2212", "-");
    return parseOffset(printed.slice(printed.lastIndexOf("GMT") + 3)) ?? 0;
  }
}
