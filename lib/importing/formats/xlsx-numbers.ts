const DAY_MILLISECONDS = 86_400_000;
const DATE_IDS = [14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58];
const TIME_IDS = [18, 19, 20, 21, 32, 33, 45, 47];

/** The formats that a workbook names by number alone, as far as they mean a date or a time. */
export const BUILT_IN_FORMATS: ReadonlyMap<number, string> = new Map([
  ...DATE_IDS.map((id) => [id, "y-m-d"] as const),
  ...TIME_IDS.map((id) => [id, "h:m:s"] as const),
  [22, "y-m-d h:m"],
  [46, "[h]:m:s"],
]);

/** Whether a format shows time that has elapsed, as `[h]:mm` does. Such a cell is read as hours. */
export function isDuration(format: string): boolean {
  return format.includes("[") && /\[(?:h+|m+|s+)\]/i.test(format.replace(/"[^"]*"/g, ""));
}

/** A workbook holds dates and zip codes as numbers, which only the cell's format tells apart. */
export function cellText(value: number, format: string, countsFrom1904: boolean): string {
  if (isDuration(format)) return String(Number((value * 24).toPrecision(12)));
  const code = format.split(";")[0].replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, "");
  if (/^0{2,}$/.test(code) && Number.isInteger(value) && value >= 0)
    return String(value).padStart(code.length, "0");
  const [hasDate, hasTime] = [/[yd]|mmm/i.test(code), /[hs]/i.test(code)];
  // Excel counts a 29 February 1900 that never was.
  const epoch = countsFrom1904 ? 24_107 : value < 60 ? 25_568 : 25_569;
  const date = new Date(Math.round((value - epoch) * DAY_MILLISECONDS));
  if ((!hasDate && !hasTime) || Number.isNaN(date.getTime())) {
    return String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
  }
  const [day, time] = date
    .toISOString()
    .replace(/(?:\.000)?Z$/, "")
    .split("T");
  // A time of day may run past midnight. Beyond a year, it is a date that shows only its time.
  if (!hasDate && value < 0) return `-${cellText(-value, format, countsFrom1904)}`;
  if (!hasDate && value < 366) {
    const hours = Math.floor(Math.round(value * DAY_MILLISECONDS) / 3_600_000);
    return String(hours).padStart(2, "0") + time.slice(2);
  }
  return hasTime || !Number.isInteger(value) ? `${day}T${time}` : day;
}
