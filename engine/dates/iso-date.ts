import { DAY, daysInMonth, epochDay, HOUR, MINUTE, SECOND } from "./calendar";

const COMMON_SHAPES = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d:\d\d(?:\.\d{3})?Z?)?$/;

/** A short cut for the usual ISO dates, in UTC. `undefined` leaves the text to the full parser. */
export function parseCommonIsoDate(text: string): number | undefined {
  if (!COMMON_SHAPES.test(text)) return undefined;
  const year = pair(text, 0) * 100 + pair(text, 2);
  const month = pair(text, 5);
  const day = pair(text, 8);
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return undefined;
  const midnight = epochDay(year, month, day) * DAY;
  if (text.length === 10) return midnight;
  const hour = pair(text, 11);
  const minute = pair(text, 14);
  const second = pair(text, 17);
  if (hour > 23 || minute > 59 || second > 59) return undefined;
  const millis = text.length > 20 ? pair(text, 20) * 10 + text.charCodeAt(22) - 48 : 0;
  return midnight + hour * HOUR + minute * MINUTE + second * SECOND + millis;
}

function pair(text: string, offset: number): number {
  return (text.charCodeAt(offset) - 48) * 10 + text.charCodeAt(offset + 1) - 48;
}
