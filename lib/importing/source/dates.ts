export type DateOrder = "day-first" | "month-first";

const MAX_LENGTH = 60;
const MONTHS =
  "january february march april may june july august september october november december".split(
    " ",
  );
const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
/** As in spreadsheets: 29 is 2029, and 30 is 1930. */
const FIRST_SHORT_YEAR = 30;

/** How a spreadsheet stores a date of our time, and exports one whose format was lost. */
export const DAY_COUNT: RegExp = /^[2-5]\d{4}(?:\.\d+)?$/;

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const TIME =
  /(?:T|,? (?:at )?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)? ?(?:([ap])\.?m\.?)? ?(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?$/i;
const FORMS: readonly RegExp[] = [
  /^(?<year>\d{4})([-/.])(?<month>\d\d?)\2(?<day>\d\d?)$/,
  /^(?<year>\d{4})年(?<month>\d\d?)月(?<day>\d\d?)日$/,
  /^(?<first>\d\d?)([-/.]) ?(?<second>\d\d?)\2 ?(?<year>\d{4})$/,
  /^(?<first>\d\d?)\/(?<second>\d\d?)\/(?<year>\d\d)$/,
  // With fewer digits, this would take a version number such as 1.2.10.
  /^(?<first>\d\d)\.(?<second>\d\d)\.(?<year>\d\d)$/,
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[- /](?<name>[a-z]{3,9})\.?,?[- /](?<year>\d\d|\d{4})$/i,
  /^(?<name>[a-z]{3,9})\.?[- ](?<day>\d\d?)(?:st|nd|rd|th)?,?[- ](?<year>\d\d|\d{4})$/i,
];

/** The date in ISO 8601, with a time and a zone only if it was given them. */
export function readDate(text: string, order: DateOrder): string | undefined {
  if (text.length < 6 || text.length > MAX_LENGTH || !/\d/.test(text)) return undefined;
  const plain = text.replace(/\s+/g, " ").replace(WEEKDAY, "");
  const time = TIME.exec(plain);
  const day = readDay(time ? plain.slice(0, time.index) : plain, order);
  if (!day || !time) return day;
  const clock = readClock(time);
  return clock && `${day}T${clock}`;
}

/** Whether the century of this date, which `readDate` reads as `date`, had to be assumed. */
export function hasShortYear(text: string, date: string): boolean {
  return !text.includes(date.slice(0, 4));
}

function readDay(text: string, order: DateOrder): string | undefined {
  const parts = FORMS.find((form) => form.test(text))?.exec(text)?.groups;
  if (!parts) return undefined;
  const [dayText, monthText] =
    order === "day-first" ? [parts.first, parts.second] : [parts.second, parts.first];
  const day = Number(parts.day ?? dayText);
  const month = parts.name
    ? MONTHS.findIndex((name) => name.startsWith(parts.name.toLowerCase())) + 1
    : Number(parts.month ?? monthText);
  let year = Number(parts.year);
  if (parts.year.length === 2) year += year < FIRST_SHORT_YEAR ? 2000 : 1900;
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const lastDay = month === 2 && isLeap ? 29 : MONTH_LENGTHS[month - 1];
  if (month < 1 || month > 12 || day < 1 || day > lastDay) return undefined;
  return `${padded(year, 4)}-${padded(month)}-${padded(day)}`;
}

function readClock([, hours, minutes, seconds = "00", fraction, half, zone = ""]: RegExpExecArray):
  string | undefined {
  if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 59)
    return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  const offset = /^[+-]/.test(zone)
    ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : "00"}`
    : zone && "Z";
  return `${padded(hour)}:${minutes}:${seconds}${fraction ? `.${fraction}` : ""}${offset}`;
}

function padded(value: number, length: number = 2): string {
  return String(value).padStart(length, "0");
}
